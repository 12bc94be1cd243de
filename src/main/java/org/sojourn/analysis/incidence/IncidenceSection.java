package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.incidence.model.AreaVariation;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceForm;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.document.ForestChart;
import org.sojourn.document.LineChart;
import org.sojourn.programme.Component;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeWords;
import org.sojourn.report.Changes;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** How incidence went with the programme, and over time. */
final class IncidenceSection {
    private IncidenceSection() {}

    static void write(Draft draft, Part part, Incidence incidence, Inputs inputs) {
        Study study = inputs.study();
        boolean withProgramme = inputs.programme() != null;
        IncidenceModel all = incidence.all();
        Estimate yearly =
                all.fit().estimate(all.yearlyChange(), draft.confidence()).map(Math::expm1);
        Text trend = Text.sentences(
                say("incidence.trend", Changes.yearly(yearly), Names.range(study.years()), withProgramme),
                all.isOverdispersed() ? say("incidence.trend.tooNarrow") : Text.EMPTY);
        if (withProgramme) {
            relativeRisks(draft, part, incidence, trend);
        } else {
            draft.headline(part, trend);
        }
        PastIncidence past = new PastIncidence(draft, study, incidence);
        periods(draft, part, incidence.population().periods(study.years()));
        inputs.outcome(ProjectionAnalysis.class)
                .failure()
                .ifPresent(reason -> part.caution(say("incidence.notProjected", reason)));
        methods(draft, incidence, withProgramme);
        Scenarios scenarios = Scenarios.of(inputs);
        if (scenarios != null) {
            ProjectionSection.write(draft, part, study, incidence.population(), past, scenarios);
        } else {
            part.figure(
                    "incidence-by-stage",
                    say("incidence.past.title"),
                    Text.sentences(say("incidence.past.caption", AgeWords.ages(study.ages())), past.hiddenNote()),
                    trend,
                    new LineChart(
                            Plots.YEARS,
                            IncidenceNames.RATE_AXIS,
                            false,
                            Plots.panels(
                                    study.stagesAndAll(),
                                    Names::stage,
                                    stage -> past.observedAndFitted(stage, Study.ALL)),
                            List.of()));
        }
        StandardisedRates.write(draft, part, study, incidence, scenarios);
        IncidenceChecks.write(draft, incidence, withProgramme);
        AgeAndCohort.write(draft, part, incidence);
        Outcome<List<AreaVariation>> areas = inputs.outcome(AreaVariationAnalysis.class);
        areas.failure().ifPresent(part::caution);
        areas.value().ifPresent(refits -> AreaVariationSection.write(draft, part, refits));
    }

    private static void relativeRisks(Draft draft, Part part, Incidence incidence, Text trend) {
        RelativeRisks risks =
                new RelativeRisks(draft, "relative-risks", say("incidence.risks.table"), incidence.models());
        Text finding = finding(risks);
        draft.headline(part, finding);
        part.paragraph(Text.sentences(trend, say("incidence.risks.expected")));
        incidence.models().forEach(model -> missingReferences(part, model));
        part.table(risks.view(say("incidence.risks.title"), say("incidence.risks.dash")));
        ForestChart forest = risks.forest();
        if (!forest.rows().isEmpty()) {
            part.figure(
                    "relative-risks",
                    say("incidence.risks.figure"),
                    Text.sentences(say("incidence.risks.figure.caption"), risks.hiddenNote()),
                    finding,
                    forest);
            draft.trimAnnual(part);
        }
    }

    private static void periods(Draft draft, Part part, List<Range> periods) {
        periods.stream().filter(period -> period.size() > 1).findFirst().ifPresent(first -> {
            Text text = say("incidence.periods", Names.range(first));
            part.paragraph(text);
            draft.notice(text);
        });
    }

    private static Text finding(RelativeRisks risks) {
        Optional<RelativeRisks.Row> best =
                risks.best(Component.SUBSEQUENT_INVITATION).or(() -> risks.best(Component.FIRST_INVITATION));
        if (best.isEmpty()) {
            return say("incidence.finding.none");
        }
        Range ages = best.get().stratum().ageGroup();
        boolean first = best.get().stratum().component() == Component.FIRST_INVITATION;
        return Text.sentences(
                say(
                        "incidence.finding",
                        Names.range(ages),
                        first,
                        Changes.ratio(best.get().risk(), say("incidence.finding.reference"))),
                risks.find(new Stratum(first ? Component.FIRST_ROUND_LATER : Component.SUBSEQUENT_ROUND_LATER, ages))
                        .map(later -> say(
                                "incidence.finding.later",
                                Changes.ratio(later.risk(), say("incidence.finding.theirs"))))
                        .orElse(Text.EMPTY));
    }

    private static void missingReferences(Part part, IncidenceModel model) {
        for (Range ages : model.form().ageGroups()) {
            Stratum reference = new Stratum(Component.NOT_INVITED, ages);
            if (model.count(reference).personYears() == 0) {
                part.caution(say("incidence.noUninvited", Names.range(ages)));
            } else if (!model.isFitted(reference)) {
                part.caution(say("incidence.noUninvitedCases", Names.inStage(model.stage()), Names.range(ages)));
            }
        }
    }

    private static void methods(Draft draft, Incidence incidence, boolean withProgramme) {
        IncidenceForm form = incidence.all().form();
        List<Text> terms =
                new ArrayList<>(List.of(say("incidence.methods.year"), IncidenceNames.agePolynomial(incidence)));
        if (form.regions().size() > 1) {
            terms.add(say("incidence.methods.region"));
        }
        if (form.ageGroups().size() > 1) {
            terms.add(say("incidence.methods.ageGroup"));
        }
        if (withProgramme) {
            terms.add(say("incidence.methods.component"));
        }
        List<Range> bands = incidence.population().ages();
        Range last = bands.get(bands.size() - 1);
        draft.methods(say("incidence.title"))
                .paragraph(say(
                        "incidence.methods",
                        incidence.models().size() > 1,
                        Text.list(terms),
                        last.isOpen(),
                        last,
                        Numbers.plain(last.midpoint())));
    }
}
