package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.sojourn.analysis.incidence.model.AreaVariation;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** Whether variation between areas matters. */
final class AreaVariationSection {
    private record RiskRow(String stage, Stratum stratum, Estimate fixed, Estimate random) {}

    private AreaVariationSection() {}

    static void write(Draft draft, Part section, List<AreaVariation> refits) {
        List<RiskRow> risks = new ArrayList<>();
        for (AreaVariation refit : refits) {
            IncidenceModel model = refit.model();
            Stratum.all(model.form().ageGroups()).stream()
                    .filter(model::hasRelativeRisk)
                    .forEach(stratum -> risks.add(new RiskRow(
                            model.stage(),
                            stratum,
                            model.relativeRisk(stratum, draft.confidence()),
                            model.relativeRisk(stratum, refit.fit(), draft.confidence()))));
        }
        AreaVariation all = refits.get(refits.size() - 1);
        Text spread = all.p() < draft.confidence().tail()
                ? say("incidence.areas.differ", Numbers.percentPhrase(all.spread(draft.confidence())))
                : say("incidence.areas.unclear", Numbers.pPhrase(all.p()));
        OptionalDouble most = risks.stream()
                .mapToDouble(row -> Math.abs(row.random().value() / row.fixed().value() - 1))
                .filter(Double::isFinite)
                .max();
        section.heading(say("incidence.areas.title"))
                .paragraph(Text.sentences(
                        spread,
                        most.isEmpty()
                                ? Text.EMPTY
                                : say(
                                        "incidence.areas.moves",
                                        Numbers.fixed(Math.ceil(1000 * most.getAsDouble()) / 10, 1))));
        Part checks = draft.checks(say("incidence.areas.checks"));
        checks.table(draft.table("area-variation", say("incidence.areas.table"), refits)
                .key("stage", refit -> refit.model().stage())
                .estimate("sd", refit -> refit.spread(draft.confidence()))
                .number("p", AreaVariation::p)
                .view(say("incidence.areas.title"), say("incidence.areas.caption"))
                .label(
                        say("incidence.model"),
                        refit -> Names.stage(refit.model().stage()))
                .number(say("incidence.areas.spread"), refit -> Numbers.cell(refit.spread(draft.confidence()), 3))
                .number(say("incidence.p"), refit -> Numbers.p(refit.p())));
        checks.table(draft.table("relative-risks-random-intercept", say("incidence.areas.risks"), risks)
                .key("stage", RiskRow::stage)
                .key("component", row -> row.stratum().component().number())
                .key("age_group", row -> row.stratum().ageGroup())
                .estimate("estimate", RiskRow::random)
                .hide(row -> RelativeRisks.hides(draft, row.stage(), row.stratum()))
                .view(say("incidence.areas.risks"), say("incidence.areas.risks.caption"))
                .groups(row -> Names.component(row.stratum().component()).capital())
                .label(IncidenceNames.AGE, row -> Names.range(row.stratum().ageGroup()))
                .across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .number(say("incidence.risks.risk"), row -> Numbers.cell(row.random(), 2)));
    }
}
