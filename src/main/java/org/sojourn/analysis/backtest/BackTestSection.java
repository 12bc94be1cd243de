package org.sojourn.analysis.backtest;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.function.Predicate;
import org.sojourn.analysis.backtest.model.BackTest;
import org.sojourn.analysis.backtest.model.BackTest.Row;
import org.sojourn.analysis.backtest.model.TrendRanking;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.analysis.scenarios.Measures;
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
        part.table(table.view(say("backtest.table.title"), say("backtest.table.caption", name(used)))
                .where(whole.and(row -> row.trend() == used))
                .groups(row -> Measures.things(row.measure()).capital())
                .label(say("backtest.years"), row -> Names.range(row.years()))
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
        trends(draft, part, study, test);
    }

    private static Text name(Trend trend) {
        return say("backtest.trendName", trend);
    }

    private static void trends(Draft draft, Part part, Study study, BackTest test) {
        Tidy<Row> table = draft.table("back-test-trends", say("backtest.trends.title"), test.byTrend())
                .key("cut_year", Row::cutYear)
                .key("trend", row -> Names.key(row.trend()))
                .count("observed", Row::observed)
                .estimate("predicted", Row::predicted)
                .number("error", Row::error)
                .hide(row -> Measures.hides(draft, study, row.measure(), row.years()));
        if (table.rows().isEmpty()) {
            return;
        }
        part.heading(say("backtest.trends.heading"))
                .paragraph(TrendRanking.of(table.shown().toList())
                        .map(BackTestSection::ranking)
                        .orElse(say("backtest.trends.none")))
                .table(table.view(say("backtest.trends.title"), say("backtest.trends.caption"))
                        .groups(row -> Names.range(row.years()))
                        .label(say("backtest.trend"), row -> name(row.trend()).capital())
                        .number(say("backtest.observed"), row -> Numbers.whole(row.observed()))
                        .number(say("backtest.predicted"), row -> Numbers.cell(row.predicted(), 0))
                        .number(say("backtest.error"), row -> Numbers.signed(100 * row.error(), 1))
                        .words(
                                say("backtest.trends.covered"),
                                row -> row.predicted().hasInterval()
                                        ? say("backtest.trends.yesNo", row.isCovered())
                                        : Numbers.DASH)
                        .dash(say("backtest.trends.dash")));
    }

    private static Text ranking(TrendRanking ranking) {
        List<Trend> best = ranking.best();
        List<Text> errors = ranking.scores().stream()
                .map(score -> say("backtest.trends.error", Numbers.percent(score.error(), 1), name(score.trend())))
                .toList();
        return Text.sentences(
                best.size() == ranking.scores().size()
                        ? say("backtest.trends.tie")
                        : say(
                                "backtest.trends.best",
                                best.size(),
                                Text.list(
                                        best.stream().map(BackTestSection::name).toList())),
                say("backtest.trends.errors", ranking.cuts(), Text.list(errors)),
                best.size() > 1 ? say("backtest.trends.margin", Numbers.fixed(100 * ranking.margin(), 1)) : Text.EMPTY,
                say("backtest.trends.weight", ranking.cuts()));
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
                say(
                        "backtest.figure.caption",
                        totals.get(0).cutYear(),
                        name(totals.get(0).trend()),
                        byYear),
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
                .hide(row -> Measures.hides(draft, study, row.measure(), row.years()));
    }
}
