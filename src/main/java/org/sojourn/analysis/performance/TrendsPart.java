package org.sojourn.analysis.performance;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.analysis.performance.model.NumberRange;
import org.sojourn.analysis.performance.model.Performance;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.TableView;
import org.sojourn.report.Draft;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/** The indicators over the periods, for the programme or for one unit beside it. */
record TrendsPart(Draft draft, PerformanceTables tables, String unit) {
    private static final int MOST_PANELS = 9;
    private static final int MOST_PERIODS = 5;

    private Performance performance() {
        return tables.shown().results();
    }

    /** Those with at least two periods to show. */
    List<LatestResult> followed(List<LatestResult> indicators) {
        return indicators.stream()
                .filter(each -> performance().periods().stream()
                                .filter(period ->
                                        each.estimate(Place.of(period, unit)).exists())
                                .count()
                        > 1)
                .toList();
    }

    void write(Part part, List<LatestResult> indicators, Text finding) {
        List<LatestResult> lines = followed(indicators);
        if (lines.isEmpty()) {
            return;
        }
        part.heading(say("performance.trends.heading"));
        if (!finding.isEmpty()) {
            part.paragraph(finding);
        }
        part.add(figure(LatestResult.chief(lines, MOST_PANELS), lines.size()));
        if (unit.equals(Place.ALL)) {
            table(part, lines);
        }
    }

    Figure figure(List<LatestResult> drawn, int outOf) {
        Wording wording = draft.wording();
        boolean hidden = drawn.stream()
                .anyMatch(each ->
                        performance().periods().stream().anyMatch(period -> each.hides(Place.of(period, unit))));
        return new Figure(
                "performance-trends",
                wording.of(say("performance.trends")),
                wording.of(Text.sentences(
                        say("performance.trends.caption"),
                        drawn.size() < outOf ? say("performance.trends.some", drawn.size(), outOf) : Text.EMPTY,
                        hidden ? say("report.hiddenPoints") : Text.EMPTY)),
                wording.of(say(
                        "performance.trends.description",
                        Text.list(drawn.stream().map(LatestResult::quoted).toList()))),
                new LineChart(
                                new Axis(
                                        Text.EMPTY,
                                        Axis.Scale.WHOLE,
                                        isYearly() ? List.of() : performance().periods()),
                                new Axis(Text.EMPTY, Axis.Scale.LINEAR),
                                false,
                                drawn.stream()
                                        .map(each ->
                                                new LineChart.Panel(each.words().heading(), series(each)))
                                        .toList(),
                                List.of())
                        .in(wording));
    }

    private boolean isYearly() {
        return performance().periods().stream().allMatch(period -> period.matches("(19|20)[0-9]{2}"));
    }

    private double x(String period) {
        return isYearly() ? Integer.parseInt(period) : performance().periods().indexOf(period);
    }

    private List<Series> series(LatestResult latest) {
        List<String> periods = performance().periods();
        IndicatorWords words = latest.words();
        List<Series> series = new ArrayList<>();
        boolean programme = unit.equals(Place.ALL);
        series.add(new Series(
                programme ? say("performance.programme") : Text.verbatim(unit),
                programme ? Ink.OBSERVED : Ink.category(0),
                Series.Mark.LINE,
                periods.stream()
                        .map(period -> Plots.point(x(period), words.scaled(latest.estimate(Place.of(period, unit)))))
                        .toList()));
        if (!programme) {
            series.add(Plots.line(
                    say("performance.programme"),
                    Ink.OBSERVED,
                    periods.stream(),
                    this::x,
                    period -> words.scaled(latest.estimate(Place.of(period, Place.ALL)))
                            .value()));
        }
        for (double end : words.thresholds()) {
            NumberRange acceptable = latest.indicator().acceptable();
            boolean least = acceptable != null && (acceptable.from() == end || acceptable.to() == end);
            series.add(Plots.line(
                    say("performance.trends.level", least),
                    least ? Ink.category(1) : Ink.category(2),
                    Stream.of(periods.get(0), periods.get(periods.size() - 1)),
                    this::x,
                    period -> end));
        }
        return series;
    }

    private void table(Part part, List<LatestResult> lines) {
        List<String> periods = performance().periods();
        TableView<LatestResult> view = Grids.of(
                        draft,
                        tables.trends(),
                        lines,
                        say("performance.trends.table"),
                        say("performance.trends.tableCaption", periods.size() > 2))
                .label(say("performance.column.indicator"), each -> each.words().heading())
                .dash(say("performance.trends.dash"));
        Grids.last(periods, MOST_PERIODS)
                .forEach(period -> view.number(Text.verbatim(period), each -> each.bareCell(Place.of(period, unit))));
        if (periods.size() > 2) {
            String step = isYearly() ? "year" : performance().numericPeriods() ? "number" : "period";
            view.number(
                    say(
                            "performance.column.trend",
                            step,
                            String.valueOf(performance().settings().period())),
                    this::slope);
        }
        part.table(view);
    }

    private Text slope(LatestResult latest) {
        IndicatorWords words = latest.words();
        return tables.shown().hidesTrend(latest.indicator(), unit)
                ? IndicatorWords.HIDDEN
                : Numbers.change(
                        words.scaled(latest.result().trends().getOrDefault(unit, Estimate.NONE)), words.decimals() + 1);
    }
}
