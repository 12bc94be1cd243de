package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.sojourn.analysis.incidence.model.AgeChoice;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.document.Tidy;
import org.sojourn.report.Coefficients;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** How the age curve was chosen, and whether birth cohorts differ. */
final class AgeAndCohort {
    private record StepRow(String stage, AgeChoice.Step step) {}

    private AgeAndCohort() {}

    static void write(Draft draft, Part section, Incidence incidence) {
        List<AgeChoice> choices = incidence.choices();
        if (choices.isEmpty()) {
            return;
        }
        Text years = Names.range(choices.get(0).years());
        Text withCohort = Text.list(choices.stream()
                .filter(choice -> choice.cohortDegree() > 1)
                .map(choice -> IncidenceNames.stage(choice.stage()))
                .toList());
        section.heading(say("incidence.cohort.heading"))
                .paragraph(Text.sentences(
                        incidence.settings().ageDegree() == null
                                ? say("incidence.cohort.chosen", years, IncidenceNames.agePolynomial(incidence))
                                : Text.EMPTY,
                        say("incidence.cohort.finding", years, withCohort)));
        if (!withCohort.isEmpty()) {
            draft.notice(say("incidence.cohort.notice", withCohort));
        }
        Tidy<StepRow> table = draft.table(
                        "incidence-age-tests",
                        say("incidence.cohort.title"),
                        choices.stream()
                                .flatMap(choice ->
                                        choice.steps().stream().map(step -> new StepRow(choice.stage(), step)))
                                .toList())
                .key("stage", StepRow::stage)
                .key("term", row -> row.step().cohort() ? "cohort" : "age")
                .key("power", row -> row.step().power());
        draft.checks(say("incidence.cohort.checks"))
                .table(Coefficients.testColumns(table, row -> row.step().test())
                        .view(
                                say("incidence.cohort.title"),
                                say("incidence.cohort.caption", years, Numbers.plain(AgeChoice.SIGNIFICANCE)))
                        .groups(row -> say("incidence.cohort.term", row.step().cohort()))
                        .label(
                                say("incidence.cohort.power"),
                                row -> Numeral.of(row.step().power()))
                        .across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                        .number(
                                say("incidence.cohort.chiSquare"),
                                row -> Numbers.fixed(row.step().test().statistic(), 1))
                        .number(
                                say("incidence.p"),
                                row -> Numbers.p(row.step().test().p()))
                        .dash(say("incidence.cohort.dash")));
    }
}
