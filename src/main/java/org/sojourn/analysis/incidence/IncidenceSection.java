package org.sojourn.analysis.incidence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.incidence.model.Cell;
import org.sojourn.analysis.incidence.model.Count;
import org.sojourn.analysis.incidence.model.FittedSums;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceForm;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.document.Figure;
import org.sojourn.document.ForestChart;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.Tidy;
import org.sojourn.programme.Component;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeGroup;
import org.sojourn.report.AgeWords;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Changes;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;
import org.sojourn.stats.Outcome;

/** How incidence went with the programme, and over time. */
final class IncidenceSection {
    private IncidenceSection() {}

    /** Observed and fitted cases in one year: an even share of its period's. */
    record Past(String stage, int year, Range period, AgeGroup group, Count observed, Count fitted) {}

    static void write(Draft draft, Part part, Study study, Inputs results, boolean withProgramme) {
        Incidence incidence = results.outcome(IncidenceAnalysis.class).needed();
        Outcome<Projection> projection = results.outcome(ProjectionAnalysis.class);
        IncidenceModel all = incidence.all();
        String trend = "The incidence of " + draft.disease() + " "
                + Changes.yearly(all.fit()
                        .estimate(all.yearlyChange(), draft.confidence())
                        .map(Math::expm1)) + " in " + Names.range(study.years()) + ", allowing for age"
                + (withProgramme ? " and invitations." : ".")
                + (all.isOverdispersed()
                        ? " Cases vary more than the model assumes, so that interval is too narrow."
                        : "");
        if (withProgramme) {
            RelativeRisks risks = new RelativeRisks(
                    draft, "relative-risks", "Relative risks of the programme’s components", incidence.models());
            String finding = finding(draft, risks);
            draft.headline(part, finding);
            part.paragraph(
                    trend
                            + " Screening brings diagnoses forward, so a rise in invitation years and a dip after them are expected.");
            incidence.models().forEach(model -> missingReferences(draft, part, model));
            part.table(risks.view(
                    "Relative risks by place in the programme",
                    "No estimate: there are no cases, or no uninvited " + draft.people() + " to compare with."));
            ForestChart forest = risks.forest();
            if (!forest.rows().isEmpty()) {
                part.add(new Figure(
                        "relative-risks",
                        "Incidence relative to the uninvited",
                        "Relative risks by age group, with " + draft.level()
                                + " intervals. Right of the line is more diagnoses than among the uninvited."
                                + risks.hiddenNote(),
                        finding,
                        forest));
            }
        } else {
            draft.headline(part, trend);
        }
        Tidy<Past> past = past(draft, study, incidence);
        periods(draft, part, incidence.population().periods(study.years()));
        projection.failure().ifPresent(reason -> part.caution("Incidence could not be projected. " + reason));
        methods(draft, incidence, withProgramme);
        Scenarios scenarios = projection
                .value()
                .map(projected -> new Scenarios(projected, withProgramme))
                .orElse(null);
        if (scenarios != null) {
            ProjectionSection.write(draft, part, study, incidence.population(), past, scenarios);
        } else {
            part.add(new Figure(
                    "incidence-by-stage",
                    "Observed and fitted incidence",
                    "Crude rates at " + AgeWords.ages(study.ages()) + ". The line should follow the dots."
                            + Plots.hiddenNote(past),
                    trend,
                    new LineChart(
                            Plots.YEARS,
                            Plots.rate("Diagnoses"),
                            false,
                            Plots.panels(
                                    study.stagesAndAll(),
                                    Names::stage,
                                    stage -> history(
                                            past,
                                            row -> row.stage().equals(stage)
                                                    && row.group().isTotal())),
                            List.of())));
        }
        StandardisedRates.write(draft, part, study, incidence, scenarios);
        IncidenceChecks.write(draft, incidence, withProgramme);
        IncidenceChoices.ageAndCohort(draft, part, incidence);
        IncidenceChoices.areas(draft, part, results.outcome(AreaVariationAnalysis.class));
    }

    static List<Series> history(Tidy<Past> past, Predicate<Past> wanted) {
        List<Past> rows = past.shown()
                .filter(wanted)
                .filter(row -> row.year() == row.period().from())
                .toList();
        return List.of(
                Plots.observed(
                        rows.stream(),
                        row -> row.period().midpoint(),
                        row -> row.observed().rate()),
                Plots.line(
                        "Fitted",
                        Ink.MODEL,
                        rows.stream(),
                        row -> row.period().midpoint(),
                        row -> row.fitted().rate()));
    }

    private static void periods(Draft draft, Part part, List<Range> periods) {
        periods.stream().filter(period -> period.size() > 1).findFirst().ifPresent(first -> {
            String text =
                    "Cases and person-years are compared in periods of several years, such as " + Names.range(first)
                            + ". The model and the figures place each period at its midpoint; tables by year share its cases and person-years evenly among its years.";
            part.paragraph(text);
            draft.notice(text);
        });
    }

    private static String finding(Draft draft, RelativeRisks risks) {
        Optional<RelativeRisks.Row> best =
                risks.best(Component.SUBSEQUENT_INVITATION).or(() -> risks.best(Component.FIRST_INVITATION));
        if (best.isEmpty()) {
            return "No comparison of invited with uninvited " + draft.people() + " of the same age can be given.";
        }
        Stratum stratum = best.get().stratum();
        boolean first = stratum.component() == Component.FIRST_INVITATION;
        return "At ages " + Names.range(stratum.ageGroup()) + ", incidence in the year of a "
                + (first ? "first" : "repeat") + " invitation was "
                + Changes.ratio(best.get().risk(), "that of uninvited " + draft.people()) + "."
                + risks.find(new Stratum(
                                first ? Component.FIRST_ROUND_LATER : Component.SUBSEQUENT_ROUND_LATER,
                                stratum.ageGroup()))
                        .map(later -> " In the rest of the round it was " + Changes.ratio(later.risk(), "theirs") + ".")
                        .orElse("");
    }

    private static void missingReferences(Draft draft, Part part, IncidenceModel model) {
        for (Range ages : model.form().ageGroups()) {
            Stratum reference = new Stratum(Component.NOT_INVITED, ages);
            if (model.count(reference).personYears() == 0) {
                part.caution(
                        "No " + draft.people() + " aged " + Names.range(ages)
                                + " were left uninvited, so the relative risks at those ages have no reference and are not given.");
            } else if (!model.isFitted(reference)) {
                part.caution("There were no cases" + Names.inStage(model.stage()) + " among uninvited " + draft.people()
                        + " aged " + Names.range(ages)
                        + ", so those relative risks have no reference and are not given.");
            }
        }
    }

    private static Tidy<Past> past(Draft draft, Study study, Incidence incidence) {
        List<Past> rows = new ArrayList<>();
        for (IncidenceModel model : incidence.models()) {
            FittedSums sums = new FittedSums(model);
            Map<AgeGroup, SortedMap<Range, FittedSums.Sum>> byGroup = new LinkedHashMap<>();
            AgeGroup.withTotal(study)
                    .forEach(group ->
                            byGroup.put(group, sums.by(cell -> group.ages().contains(cell.age()), Cell::period)));
            for (int year : study.years().values()) {
                Range period = incidence.population().periodOf(year);
                byGroup.forEach((group, byPeriod) -> {
                    FittedSums.Sum sum = byPeriod.getOrDefault(period, FittedSums.Sum.ZERO);
                    rows.add(new Past(
                            model.stage(),
                            year,
                            period,
                            group,
                            sum.observed().perYearOf(period),
                            sum.fitted().perYearOf(period)));
                });
            }
        }
        return draft.table("incidence-observed", "Observed and fitted incidence", rows)
                .key("stage", Past::stage)
                .key("year", Past::year)
                .key("age_group", row -> row.group().key())
                .count("cases", row -> row.observed().cases())
                .open("person_years", row -> row.observed().personYears())
                .number("rate", row -> row.observed().rate())
                .number("fitted_cases", row -> row.fitted().cases())
                .number("fitted_rate", row -> row.fitted().rate())
                .hide(row -> draft.caseGroups()
                        .hides(
                                row.stage(),
                                kind -> row.period().contains(kind.year())
                                        && row.group().ages().contains(kind.age())));
    }

    private static String openBand(List<Range> bands) {
        Range last = bands.get(bands.size() - 1);
        return last.isOpen() ? ", and " + last + " at " + Numbers.plain(last.midpoint()) : "";
    }

    private static void methods(Draft draft, Incidence incidence, boolean withProgramme) {
        IncidenceForm form = incidence.all().form();
        List<String> terms = new ArrayList<>(List.of("calendar year", IncidenceChoices.degrees(incidence)));
        if (form.regions().size() > 1) {
            terms.add("region");
        }
        if (form.ageGroups().size() > 1) {
            terms.add("age group");
        }
        if (withProgramme) {
            terms.add("the place in the programme within each age group");
        }
        draft.methods("Incidence")
                .paragraph(
                        "Cases are modelled by Poisson regression with the log of the person-years as offset"
                                + (incidence.models().size() > 1
                                        ? ", for each stage group and for all cases, unknown stage included"
                                        : "")
                                + " (Seppänen, Heinävaara and Hakulinen, Cancer Causes and Control 2006). The terms are "
                                + Names.list(terms)
                                + ". Ages in bands enter at their midpoint"
                                + openBand(incidence.population().ages())
                                + ". Intervals are Wald intervals on the log scale. Rates are crude, per 100,000 person-years, unless said to be standardised.");
    }
}
