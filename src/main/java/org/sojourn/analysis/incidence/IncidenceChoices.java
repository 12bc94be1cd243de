package org.sojourn.analysis.incidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.sojourn.analysis.incidence.model.AgeChoice;
import org.sojourn.analysis.incidence.model.AreaVariation;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.document.Tidy;
import org.sojourn.report.Coefficients;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Outcome;

/** How the age curve was chosen, and whether variation between areas matters. */
final class IncidenceChoices {
    private record StepRow(String stage, AgeChoice.Step step) {}

    private record RiskRow(String stage, Stratum stratum, Estimate fixed, Estimate random) {}

    private IncidenceChoices() {}

    static void ageAndCohort(Draft draft, Part section, Incidence incidence) {
        List<AgeChoice> choices = incidence.choices();
        if (choices.isEmpty()) {
            return;
        }
        String years = Names.range(choices.get(0).years());
        List<String> withCohort = choices.stream()
                .filter(choice -> choice.cohortDegree() > 1)
                .map(choice -> Names.stage(choice.stage()).toLowerCase(Locale.ROOT))
                .toList();
        section.heading("Age and birth cohort")
                .paragraph((incidence.settings().ageDegree() == null
                                ? "Tests on the years " + years + " chose " + degrees(incidence) + ". "
                                : "")
                        + (withCohort.isEmpty()
                                ? "Beyond age and calendar year, incidence in " + years
                                        + " showed no clear difference between birth cohorts."
                                : "Beyond age and calendar year, incidence in " + years
                                        + " also differed between birth cohorts (" + Names.list(withCohort) + ")."));
        if (!withCohort.isEmpty()) {
            draft.notice("Incidence differed between birth cohorts (" + Names.list(withCohort)
                    + "). That is reported but not projected, so rates by age may drift from the projection.");
        }
        Tidy<StepRow> table = draft.table(
                        "incidence-age-tests",
                        "Tests of powers of age and birth cohort",
                        choices.stream()
                                .flatMap(choice ->
                                        choice.steps().stream().map(step -> new StepRow(choice.stage(), step)))
                                .toList())
                .key("stage", StepRow::stage)
                .key("term", row -> row.step().cohort() ? "cohort" : "age")
                .key("power", row -> row.step().power());
        draft.checks("Powers of age and cohort")
                .table(Coefficients.testColumns(table, row -> row.step().test())
                        .view(
                                "Tests of powers of age and birth cohort",
                                "Likelihood-ratio tests on the years " + years + ". Powers are added while p is below "
                                        + Numbers.plain(AgeChoice.SIGNIFICANCE)
                                        + "; the first power of cohort cannot be told from age and year.")
                        .groups(row -> row.step().cohort() ? "Birth cohort" : "Age")
                        .label("Power added", row -> Integer.toString(row.step().power()))
                        .across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                        .number(
                                "Chi-square",
                                row -> Numbers.fixed(row.step().test().statistic(), 1))
                        .number("p", row -> Numbers.p(row.step().test().p()))
                        .dash("Not tested."));
    }

    /** "a polynomial in age of degree 4", with each stage's where they differ. */
    static String degrees(Incidence incidence) {
        List<IncidenceModel> models = incidence.models();
        boolean alike = models.stream()
                        .map(model -> model.form().ageDegree())
                        .distinct()
                        .count()
                == 1;
        return "a polynomial in age of degree "
                + (alike
                        ? Integer.toString(models.get(0).form().ageDegree())
                        : Names.list(models.stream()
                                .map(model -> model.form().ageDegree() + " ("
                                        + Names.stage(model.stage()).toLowerCase(Locale.ROOT) + ")")
                                .toList()));
    }

    static void areas(Draft draft, Part section, Outcome<List<AreaVariation>> outcome) {
        outcome.failure().ifPresent(section::caution);
        outcome.value().ifPresent(refits -> areas(draft, section, refits));
    }

    private static void areas(Draft draft, Part section, List<AreaVariation> refits) {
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
        String spread = all.p() < draft.confidence().tail()
                ? "Beyond what the model explains, areas differ in incidence, with a standard deviation of about "
                        + Numbers.phrase(Numbers.inPercent(all.spread(draft.confidence())), "%") + "."
                : "The data cannot tell whether areas differ in incidence beyond what the model explains ("
                        + Numbers.pPhrase(all.p()) + ").";
        OptionalDouble most = risks.stream()
                .mapToDouble(row -> Math.abs(row.random().value() / row.fixed().value() - 1))
                .filter(Double::isFinite)
                .max();
        section.heading("Variation between areas")
                .paragraph(spread
                        + (most.isEmpty()
                                ? ""
                                : " Allowing for such differences moves no relative risk by more than "
                                        + Numbers.fixed(Math.ceil(1000 * most.getAsDouble()) / 10, 1) + "%."));
        Part checks = draft.checks("A random intercept for area");
        checks.table(draft.table("area-variation", "Variation in incidence between areas", refits)
                .key("stage", refit -> refit.model().stage())
                .estimate("sd", refit -> refit.spread(draft.confidence()))
                .number("p", AreaVariation::p)
                .view(
                        "Variation between areas",
                        "The standard deviation of the areas’ log rates, with its " + draft.level()
                                + " interval, and the likelihood-ratio test of no variation. The projections do not use this model.")
                .label("Model", refit -> Names.stage(refit.model().stage()))
                .cell("Standard deviation", refit -> Numbers.cell(refit.spread(draft.confidence()), 3))
                .number("p", refit -> Numbers.p(refit.p())));
        checks.table(draft.table(
                        "relative-risks-random-intercept", "Relative risks with a random intercept for area", risks)
                .key("stage", RiskRow::stage)
                .key("component", row -> row.stratum().component().number())
                .key("age_group", row -> row.stratum().ageGroup())
                .estimate("estimate", RiskRow::random)
                .hide(row -> RelativeRisks.hides(draft, row.stage(), row.stratum()))
                .view(
                        "Relative risks with a random intercept for area",
                        "With " + draft.level() + " intervals. Compare them with those in the section on incidence.")
                .groups(row -> Names.component(row.stratum().component()))
                .label("Age", row -> Names.range(row.stratum().ageGroup()))
                .across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .cell("Relative risk", row -> Numbers.cell(row.random(), 2)));
    }
}
