package org.sojourn.analysis.backtest;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.function.Predicate;
import org.sojourn.analysis.backtest.model.BackTest;
import org.sojourn.analysis.backtest.model.BackTest.Row;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.analysis.mortality.MortalitySection;
import org.sojourn.analysis.scenarios.Measures;
import org.sojourn.analysis.scenarios.model.Quantity;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.text.Text;

/** Whether the method would have predicted the last years. */
final class BackTestSection {
    private BackTestSection() {}

    static void write(Draft draft, Part part, Study study, Trend used, BackTest test) {
        Tidy<Row> table = table(draft, study, test);
        Predicate<Row> whole = row ->
                row.years().equals(new Range(row.cutYear() + 1, study.years().to()));
        int earliest = test.rows().stream().mapToInt(Row::cutYear).min().orElse(0);
        Predicate<Row> leading = row -> row.cutYear() == earliest && row.trend() == used;
        List<Row> totals = table.shown()
                .filter(whole.and(leading))
                .filter(row -> row.predicted().exists())
                .toList();
        Text finding = finding(totals);
        draft.headline(part, finding);
        for (BackTest.Failure failure : test.failures()) {
            part.caution(say(
                    "backtest.notPredicted", failure.cutYear(), Measures.things(failure.measure()), failure.reason()));
        }
        if (table.shown()
                .filter(whole)
                .anyMatch(row -> row.trend() == used && row.predicted().hasInterval() && !row.isCovered())) {
            draft.notice(say("backtest.outside"));
        }
        part.paragraph(say("backtest.method"));
        part.table(table.view(say("backtest.table.title"), say("backtest.table.caption"))
                .where(whole)
                .groups(row -> Measures.things(row.measure()).capital())
                .label(say("backtest.years"), row -> Names.range(row.years()))
                .label(say("backtest.trend"), row -> trend(row).capital())
                .number(say("backtest.observed"), row -> Numbers.whole(row.observed()))
                .number(say("backtest.predicted"), row -> Numbers.cell(row.predicted(), 0))
                .number(say("backtest.error"), row -> Numbers.signed(100 * row.error(), 1)));
        List<Row> steps = table.rows().stream().filter(leading).toList();
        // A single year or period is its own total.
        Predicate<Row> isStep =
                steps.stream().allMatch(whole) ? row -> row.years().size() == 1 : whole.negate();
        if (!totals.isEmpty() && steps.stream().anyMatch(isStep)) {
            figure(part, totals, table.shown().filter(leading.and(isStep)).toList(), finding);
        }
    }

    private static Text trend(Row row) {
        return say("backtest.trendName", row.trend());
    }

    private static void figure(Part part, List<Row> totals, List<Row> steps, Text finding) {
        boolean byYear = steps.stream().allMatch(row -> row.years().size() == 1);
        List<LineChart.Panel> panels = Plots.panels(
                totals,
                total -> Measures.things(total.measure()).capital(),
                total -> series(steps.stream()
                        .filter(row -> row.measure() == total.measure())
                        .toList()));
        part.figure(
                "back-test",
                say("backtest.figure.title", byYear),
                say("backtest.figure.caption", totals.get(0).cutYear(), trend(totals.get(0)), byYear),
                finding,
                new LineChart(
                        Plots.YEARS,
                        new Axis(say("backtest.figure.axis"), Axis.Scale.LINEAR),
                        false,
                        panels,
                        List.of()));
    }

    /** A period is drawn as its yearly mean, at its midpoint. */
    private static List<Series> series(List<Row> rows) {
        List<Point> predicted = rows.stream()
                .map(row -> Plots.point(
                        row.years().midpoint(),
                        row.predicted().map(count -> count / row.years().size())))
                .toList();
        return List.of(
                new Series(say("backtest.predicted"), Ink.MODEL, Series.Mark.LINE, predicted),
                Plots.observed(
                        rows.stream(),
                        row -> row.years().midpoint(),
                        row -> row.observed() / row.years().size()));
    }

    private static Text finding(List<Row> totals) {
        if (totals.isEmpty()) {
            return say("backtest.finding.none");
        }
        Text misses = Text.list(totals.stream().map(BackTestSection::miss).toList());
        return Text.sentences(
                say(
                        "backtest.finding",
                        totals.get(0).cutYear(),
                        misses,
                        Names.range(totals.get(0).years())),
                verdict(totals, true),
                verdict(totals, false));
    }

    private static Text miss(Row row) {
        Text things = Measures.things(row.measure());
        return row.observed() > 0
                ? say("backtest.miss", Numbers.percent(Math.abs(row.error()), 1), row.error() < 0, things)
                : say("backtest.miss.noneSeen", Numbers.whole(row.predicted().value()), things, row.observed() == 0);
    }

    private static Text verdict(List<Row> totals, boolean covered) {
        List<Text> things = totals.stream()
                .filter(row -> row.observed() > 0 && row.predicted().hasInterval() && row.isCovered() == covered)
                .map(row -> Measures.things(row.measure()))
                .toList();
        return things.isEmpty() ? Text.EMPTY : say("backtest.verdict", Text.list(things), covered);
    }

    private static Tidy<Row> table(Draft draft, Study study, BackTest test) {
        return draft.table("back-test", say("backtest.data"), test.rows())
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
