package org.sojourn.analysis.lifetime;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.lifetime.model.Calibration;
import org.sojourn.analysis.lifetime.model.DeathBasis;
import org.sojourn.analysis.lifetime.model.Lifetime;
import org.sojourn.analysis.lifetime.model.LifetimeSettings;
import org.sojourn.analysis.lifetime.model.Policy;
import org.sojourn.analysis.lifetime.model.PolicyOutcome;
import org.sojourn.registry.Study;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Topic;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** What happens to 1,000 people under each policy, and what those numbers rest on. */
record LifetimeSection(Draft draft, Study study, Lifetime lifetime) {
    static final Chapter CHAPTER = new Chapter(
            "lifetime",
            Chapter.Role.POLICY,
            Topic.of(0, say("lifetime.question"), say("lifetime.notCovered.model"), say("lifetime.notCovered.harms")));

    static void write(Outcome<Lifetime> outcome, Inputs inputs, Draft draft) {
        draft.section(
                CHAPTER,
                say("lifetime.title"),
                outcome,
                (part, lifetime) -> new LifetimeSection(draft, inputs.study(), lifetime).write(part));
    }

    /** Empty where none is named. */
    static Text currency(Lifetime lifetime) {
        LifetimeSettings.Costs costs = lifetime.settings().costs();
        return costs == null ? Text.EMPTY : Text.verbatim(costs.currency());
    }

    private void write(Part part) {
        LifetimeTables tables = LifetimeTables.define(draft, lifetime);
        PolicyNames names = PolicyNames.of(lifetime);
        LifetimeFindings findings = new LifetimeFindings(lifetime);
        TumourFitPart fit = new TumourFitPart(draft, study, lifetime);
        List<PolicyOutcome> all = tables.outcomes().rows().stream()
                .filter(outcome -> outcome.basis() == lifetime.basis())
                .toList();
        List<PolicyOutcome> others = all.stream()
                .filter(outcome -> !outcome.policy().searched() && !names.isInForce(outcome.policy()))
                .toList();
        List<Policy> shown = Stream.concat(
                        all.stream()
                                .filter(outcome -> names.isInForce(outcome.policy()))
                                .limit(1),
                        others.stream())
                .map(PolicyOutcome::policy)
                .toList();

        if (others.isEmpty()) {
            part.answering(findings.againstNone().wordings());
            part.finding(findings.inForce()).inContext(findings.effort());
            draft.keyFinding(findings.effort());
        } else {
            part.finding(part.answering(findings.alternatives(others).wordings()));
            part.paragraph(findings.inForce()).inContext(findings.asNow());
            draft.keyFinding(findings.asNow());
        }
        if (lifetime.fit().isPoor()) {
            part.caution(fit.warning());
            draft.keyFinding(fit.warning());
        }
        Text doubts = Text.sentences(LifetimeFindings.basis(lifetime), say("lifetime.overstates"));
        part.qualify(doubts);
        draft.keyFinding(doubts);
        findings.drawCrowd(part);

        PolicyViews views = new PolicyViews(lifetime, names, tables.outcomes(), shown);
        part.offerToBrief(views.balance(false));
        part.table(views.balance(true).choosing(new PolicyChooser(lifetime, names, draft.wording()).among(all)));
        part.table(views.againstInForce());
        new FrontierPart(lifetime, names, tables.outcomes()).write(part);
        writeBases(part, views);
        fit.write(part, tables.parameters());
        new LifetimeLimits(draft, study, lifetime).write();
    }

    private void writeBases(Part part, PolicyViews views) {
        part.heading(say("lifetime.basis.heading"));
        List<Text> sentences = new ArrayList<>(List.of(say("lifetime.basis.stageShift")));
        if (lifetime.calibrations().size() == 1) {
            part.paragraph(Text.sentences(sentences.get(0), say("lifetime.basis.alone")));
            return;
        }
        List<Calibration> matched =
                lifetime.calibrations().subList(1, lifetime.calibrations().size());
        matched.forEach(calibration -> sentences.add(explain(calibration)));
        part.paragraph(Text.sentences(sentences));
        matched.stream()
                .filter(calibration -> calibration.adjustment() == Calibration.Adjustment.CAPPED)
                .forEach(calibration -> part.caution(say("lifetime.basis.capped", isTrial(calibration))));
        part.table(views.byBasis());
    }

    private static boolean isTrial(Calibration calibration) {
        return calibration.basis() == DeathBasis.TRIAL;
    }

    private static Text explain(Calibration calibration) {
        return Text.sentences(
                say(
                        "lifetime.basis.target",
                        isTrial(calibration),
                        Numbers.phrase(calibration.target(), 2),
                        Numbers.fixed(calibration.stageShiftRatio(), 2)),
                calibration.adjustment() == Calibration.Adjustment.SCALED
                        ? say("lifetime.basis.scaled", Numbers.fixed(calibration.factor(), 2))
                        : say("lifetime.basis.prevented", Numbers.percent(calibration.prevented(), 0)));
    }
}
