package org.sojourn.analysis.backtest;

import java.util.List;
import java.util.function.Predicate;
import org.sojourn.analysis.backtest.model.BackTest;
import org.sojourn.analysis.backtest.model.BackTest.Row;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.analysis.mortality.MortalitySection;
import org.sojourn.analysis.scenarios.Measures;
import org.sojourn.analysis.scenarios.model.Quantity;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;

/** Whether the method would have predicted the last years. */
final class BackTestSection {
    private BackTestSection() {}

    static void write(Draft draft, Part part, Study study, Trend used, BackTest test) {
        Tidy<Row> table = table(draft, study, test);
        Predicate<Row> whole = row ->
                row.years().equals(new Range(row.cutYear() + 1, study.years().to()));
        int earliest = test.rows().stream().mapToInt(Row::cutYear).min().orElse(0);
        List<Row> headline = table.shown()
                .filter(whole)
                .filter(row -> row.cutYear() == earliest
                        && row.trend() == used
                        && row.predicted().exists())
                .toList();
        String finding = finding(draft, headline);
        draft.headline(part, finding);
        test.failures()
                .forEach(failure -> part.caution("The back-test from " + failure.cutYear() + " could not predict "
                        + Measures.things(draft, failure.measure()) + ". " + failure.reason()));
        if (table.shown()
                .filter(whole)
                .anyMatch(row -> row.trend() == used && row.predicted().hasInterval() && !row.isCovered())) {
            draft.notice(
                    "In the back-test, what happened fell outside the prediction interval. The projections may be further off than their intervals suggest.");
        }
        part.paragraph(
                "The models were refitted on what was known at the end of an earlier year, and projected with the population, and any invitations, that really followed.");
        part.table(table.view(
                        "Predicted and observed",
                        "Totals over the years left out, with " + draft.level()
                                + " prediction intervals. A positive error means that too many were predicted.")
                .where(whole)
                .groups(row -> Names.capital(Measures.things(draft, row.measure())))
                .label("Years predicted", row -> Names.range(row.years()))
                .label("Trend", row -> Names.capital(Names.key(row.trend())))
                .number("Observed", row -> Numbers.whole(row.observed()))
                .cell("Predicted", row -> Numbers.cell(row.predicted(), 0))
                .number("Error, %", row -> Numbers.signed(100 * row.error(), 1)));
        List<Row> steps = table.rows().stream()
                .filter(row -> row.cutYear() == earliest && row.trend() == used)
                .toList();
        // A single year or period is its own total.
        Predicate<Row> isStep =
                steps.stream().allMatch(whole) ? row -> row.years().size() == 1 : whole.negate();
        if (!headline.isEmpty() && steps.stream().anyMatch(isStep)) {
            part.add(figure(
                    draft,
                    headline,
                    steps.stream()
                            .filter(isStep)
                            .filter(row -> !table.hides(row))
                            .toList(),
                    finding));
        }
    }

    /** A period is drawn as its yearly mean, at its midpoint. */
    private static Figure figure(Draft draft, List<Row> totals, List<Row> steps, String finding) {
        boolean byYear = steps.stream().allMatch(row -> row.years().size() == 1);
        return new Figure(
                "back-test",
                byYear ? "The back-test, year by year" : "The back-test, period by period",
                "Predictions from the end of " + totals.get(0).cutYear() + " with the "
                        + Names.key(totals.get(0).trend()) + " trend, and their " + draft.level()
                        + " intervals." + (byYear ? "" : " Each period is drawn as its yearly mean, at its midpoint.")
                        + " Most dots should lie in the band.",
                finding,
                new LineChart(
                        Plots.YEARS,
                        new Axis("Per year", Axis.Scale.LINEAR),
                        false,
                        Plots.panels(totals, row -> Names.capital(Measures.things(draft, row.measure())), total -> {
                            List<Row> rows = steps.stream()
                                    .filter(row -> row.measure() == total.measure())
                                    .toList();
                            return List.of(
                                    new Series(
                                            "Predicted",
                                            Ink.MODEL,
                                            Series.Mark.LINE,
                                            rows.stream()
                                                    .map(row -> Plots.point(
                                                            row.years().midpoint(),
                                                            row.predicted()
                                                                    .map(count -> count
                                                                            / row.years()
                                                                                    .size())))
                                                    .toList()),
                                    Plots.observed(
                                            rows.stream(),
                                            row -> row.years().midpoint(),
                                            row -> row.observed() / row.years().size()));
                        }),
                        List.of()));
    }

    private static String finding(Draft draft, List<Row> totals) {
        if (totals.isEmpty()) {
            return "The back-test gives no prediction to compare.";
        }
        List<String> errors = totals.stream()
                .map(row -> {
                    String things = Measures.things(draft, row.measure());
                    if (!(row.observed() > 0)) {
                        return Numbers.whole(row.predicted().value()) + " " + things
                                + (row.observed() == 0
                                        ? " where none were seen"
                                        : " where patients died less than the life table expects");
                    }

                    return Numbers.percent(Math.abs(row.error()), 1)
                            + (row.error() < 0 ? " too few " : " too many ")
                            + things;
                })
                .toList();
        return "Had this method been used to project from the end of "
                + totals.get(0).cutYear() + ", it would have predicted " + Names.list(errors) + " for "
                + Names.range(totals.get(0).years()) + "." + verdict(draft, totals, true)
                + verdict(draft, totals, false);
    }

    private static String verdict(Draft draft, List<Row> totals, boolean covered) {
        List<String> things = totals.stream()
                .filter(row -> row.observed() > 0 && row.predicted().hasInterval() && row.isCovered() == covered)
                .map(row -> Measures.things(draft, row.measure()))
                .toList();
        return things.isEmpty()
                ? ""
                : " The " + Names.list(things) + " observed were " + (covered ? "within" : "outside")
                        + " the range predicted.";
    }

    private static Tidy<Row> table(Draft draft, Study study, BackTest test) {
        return draft.table("back-test", "Predictions from earlier years against what happened", test.rows())
                .key("cut_year", Row::cutYear)
                .key("measure", row -> Names.key(row.measure()))
                .key("trend", row -> Names.key(row.trend()))
                .key("years", Row::years)
                .count("observed", Row::observed)
                .estimate("predicted", Row::predicted)
                .number("error", Row::error)
                .hide(row -> row.measure() == Quantity.Measure.CASES
                        ? draft.caseGroups()
                                .hides(Study.ALL, kind -> row.years().contains(kind.year()))
                        : MortalitySection.hidesDeaths(draft, Study.ALL, row.years(), study.ages()));
    }
}
