package org.sojourn.analysis.performance;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.analysis.performance.model.Funnel;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Readout;
import org.sojourn.document.Series;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** Funnel plots. For the programme they name the units outside the limits; for a unit, only itself. */
final class FunnelFigure {
    private static final int MOST_PANELS = 6;
    private static final int MOST_NAMED = 8;
    private static final int CURVE_POINTS = 40;
    private static final Ink MARKED = Ink.category(1);

    private FunnelFigure() {}

    static void write(Part part, List<LatestResult> indicators, String unit) {
        boolean programme = unit.equals(Place.ALL);
        List<LatestResult> all = indicators.stream()
                .filter(each -> each.funnelUnits().stream()
                        .anyMatch(one -> programme || one.unit().equals(unit)))
                .toList();
        if (all.isEmpty()) {
            return;
        }
        List<LatestResult> chief = LatestResult.chief(all, 1);
        LatestResult widest = Collections.max(all, LatestResult.BY_SPREAD);
        List<LatestResult> drawn = LatestResult.first(
                all,
                Comparator.comparing(
                                (LatestResult each) -> !chief.contains(each) && !(programme && each.equals(widest)))
                        .thenComparing(each ->
                                programme ? each.signalled().isEmpty() : each.signal(unit) == Funnel.Signal.NONE)
                        .thenComparing(LatestResult.BY_SPREAD.reversed())
                        .thenComparing(each -> !each.indicator().hasLevels()),
                MOST_PANELS);
        part.figure(
                "performance-funnels",
                say("performance.funnels", programme),
                Text.sentences(
                        say("performance.funnels.caption", drawn.stream().anyMatch(each -> each.tau2() > 0)),
                        drawn.size() < all.size()
                                ? say("performance.funnels.some", drawn.size(), all.size())
                                : Text.EMPTY,
                        programme
                                        && drawn.stream()
                                                .anyMatch(
                                                        each -> each.signalled().size() > MOST_NAMED)
                                ? say("performance.funnels.furthest")
                                : Text.EMPTY,
                        drawn.stream().anyMatch(LatestResult::hidesSignals)
                                ? say("performance.funnels.hidden")
                                : Text.EMPTY),
                say(
                        "performance.funnels.description",
                        Text.list(drawn.stream().map(LatestResult::quoted).toList())),
                new LineChart(
                        new Axis(say("performance.funnels.axis"), Axis.Scale.FROM_ZERO),
                        new Axis(Text.EMPTY, Axis.Scale.LINEAR),
                        false,
                        drawn.stream()
                                .map(each -> new LineChart.Panel(each.heading(), series(each, unit)))
                                .toList(),
                        List.of()));
    }

    private static List<Series> series(LatestResult latest, String unit) {
        Funnel funnel = requireNonNull(latest.funnel());
        double per = latest.indicator().per();
        boolean programme = unit.equals(Place.ALL);
        // In order of size, since the order of the names would tell who is who.
        List<Funnel.Unit> units = funnel.units().stream()
                .sorted(Comparator.comparingDouble(Funnel.Unit::denominator)
                        .thenComparingDouble(Funnel.Unit::numerator))
                .toList();
        Predicate<Funnel.Unit> marked = each ->
                programme ? each.signal() != Funnel.Signal.NONE : each.unit().equals(unit);
        List<Series> series = new ArrayList<>();
        series.add(dots(
                say("performance.funnels.units", programme),
                programme ? Ink.MODEL : Ink.GUIDE,
                Series.Mark.DOTS,
                units.stream().filter(marked.negate()).toList(),
                latest,
                programme));
        series.add(dots(
                programme ? say("performance.funnels.outside") : Text.verbatim(unit),
                MARKED,
                Series.Mark.DOTS,
                units.stream().filter(marked).toList(),
                latest,
                true));
        if (programme) {
            latest.signalled().stream()
                    .sorted(Comparator.comparingDouble(each -> -Math.abs(each.z())))
                    .limit(MOST_NAMED)
                    .forEach(each -> series.add(dots(
                            Text.verbatim(each.unit()), MARKED, Series.Mark.NAMED_DOT, List.of(each), latest, false)));
        }
        double from = 0.8 * units.get(0).denominator();
        double to = 1.05 * units.get(units.size() - 1).denominator();
        series.add(Plots.line(
                        say("performance.funnels.pooled"),
                        Ink.OBSERVED,
                        Stream.of(from, to),
                        n -> n,
                        n -> funnel.pooled() * per)
                .with(Readout.SILENT));
        // The limits of a tiny unit would flatten all the rest, so they stop at the edge of the units' own range.
        double middle = units.get(units.size() / 2).denominator();
        Estimate usual = latest.tau2() > 0 ? funnel.adjustedLimits(middle / 2) : funnel.unadjustedLimits(middle / 2);
        DoubleSummaryStatistics window = DoubleStream.concat(
                        DoubleStream.of(usual.lower(), usual.upper()),
                        units.stream().mapToDouble(each -> each.numerator() / each.denominator()))
                .summaryStatistics();
        Curves curves = new Curves(from, to, window, per);
        series.add(curves.of(say("performance.funnels.unadjusted"), Ink.GUIDE, funnel::unadjustedLimits));
        if (latest.tau2() > 0) {
            series.add(curves.of(say("performance.funnels.adjusted"), Ink.category(0), funnel::adjustedLimits));
        }
        return series;
    }

    /** Unless they are {@code named}, the web page gives not even their values, which would tell who is who. */
    private static Series dots(
            Text label, Ink ink, Series.Mark mark, List<Funnel.Unit> units, LatestResult latest, boolean named) {
        double per = latest.indicator().per();
        return Plots.series(
                        label,
                        ink,
                        mark,
                        units.stream(),
                        Funnel.Unit::denominator,
                        each -> per * each.numerator() / each.denominator())
                .with(
                        named
                                ? Readout.of(units.stream()
                                        .map(each -> note(latest, each))
                                        .toList())
                                : Readout.SILENT);
    }

    private static Readout.Note note(LatestResult latest, Funnel.Unit unit) {
        return new Readout.Note(
                IndicatorWords.group(unit.unit()),
                true,
                List.of(
                        new Readout.Reading(
                                say("performance.column.result", true),
                                latest.words().cell(latest.estimate(latest.place(unit.unit())))),
                        new Readout.Reading(
                                say("performance.column.denominator"),
                                Numbers.fixed(unit.denominator(), unit.denominator() % 1 == 0 ? 0 : 1))));
    }

    private record Curves(double from, double to, DoubleSummaryStatistics window, double per) {
        /** Both limits as one series, with a gap between them. */
        Series of(Text label, Ink ink, DoubleFunction<Estimate> limits) {
            double margin = 0.1 * (window.getMax() - window.getMin());
            List<Point> points = new ArrayList<>();
            for (boolean upper : new boolean[] {true, false}) {
                for (int i = 0; i <= CURVE_POINTS; i++) {
                    double n = from * Math.pow(to / from, (double) i / CURVE_POINTS);
                    double limit =
                            upper ? limits.apply(n).upper() : limits.apply(n).lower();
                    if (limit >= window.getMin() - margin && limit <= window.getMax() + margin) {
                        points.add(Point.of(n, limit * per));
                    }
                }
                points.add(Point.of(to, Double.NaN));
            }
            return new Series(label, ink, Series.Mark.LINE, points, Readout.SILENT);
        }
    }
}
