package org.sojourn.report.old;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sojourn.document.Axis;
import org.sojourn.document.ForestChart;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.document.Tidy;
import org.sojourn.stats.Estimate;

/** Short ways to make the parts of charts. */
public final class Plots {
    public static final Axis YEARS = new Axis("", Axis.Scale.WHOLE);
    public static final Axis SINCE_DIAGNOSIS = new Axis("Years since diagnosis", Axis.Scale.FROM_ZERO);

    private Plots() {}

    public static Axis rate(String of) {
        return new Axis(of + " per 100,000", Axis.Scale.FROM_ZERO);
    }

    public static <R> Series series(
            String label, Ink ink, Series.Mark mark, Stream<R> rows, ToDoubleFunction<R> x, ToDoubleFunction<R> y) {
        return new Series(
                label,
                ink,
                mark,
                rows.map(row -> Point.of(x.applyAsDouble(row), finite(y.applyAsDouble(row))))
                        .toList());
    }

    public static <R> Series line(String label, Ink ink, Stream<R> rows, ToDoubleFunction<R> x, ToDoubleFunction<R> y) {
        return series(label, ink, Series.Mark.LINE, rows, x, y);
    }

    public static <R> Series observed(Stream<R> rows, ToDoubleFunction<R> x, ToDoubleFunction<R> y) {
        return series("Observed", Ink.OBSERVED, Series.Mark.DOTS, rows, x, y);
    }

    public static Point point(double x, Estimate y) {
        return new Point(x, y.value(), y.lower(), y.upper());
    }

    public static ForestChart.Entry entry(Estimate estimate) {
        return new ForestChart.Entry(estimate.value(), estimate.lower(), estimate.upper());
    }

    /** A panel for each key. */
    public static <K> List<LineChart.Panel> panels(
            List<K> keys, Function<K, String> title, Function<K, List<Series>> series) {
        return keys.stream()
                .map(key -> new LineChart.Panel(title(title.apply(key), keys.size()), series.apply(key)))
                .toList();
    }

    /**
     * A forest plot of tidy rows. Panels, groups and rows come in order of first appearance, and a row without any
     * estimate is left out.
     */
    public static <R> ForestChart forest(
            Axis axis,
            Stream<R> rows,
            Function<R, String> panel,
            Function<R, String> group,
            Function<R, String> label,
            Function<R, Estimate> estimate) {
        List<R> all = rows.toList();
        List<String> panels = all.stream().map(panel).distinct().toList();
        Map<List<String>, Map<String, Estimate>> lines = new LinkedHashMap<>();
        all.forEach(row -> lines.computeIfAbsent(List.of(group.apply(row), label.apply(row)), absent -> new HashMap<>())
                .put(panel.apply(row), estimate.apply(row)));
        List<String> groups = all.stream().map(group).distinct().toList();
        List<ForestChart.Row> plotted = lines.entrySet().stream()
                .filter(line -> line.getValue().values().stream().anyMatch(Estimate::exists))
                .sorted(Comparator.comparingInt(
                        line -> groups.indexOf(line.getKey().get(0))))
                .map(line -> new ForestChart.Row(
                        line.getKey().get(0),
                        line.getKey().get(1),
                        Ink.MODEL,
                        panels.stream()
                                .map(name -> entry(line.getValue().getOrDefault(name, Estimate.NONE)))
                                .toList()))
                .toList();
        return new ForestChart(
                axis,
                true,
                panels.stream().map(name -> title(name, panels.size())).toList(),
                plotted);
    }

    /** A lone panel keeps its title unless it shows all cases: its neighbours may have been hidden, or have failed. */
    private static String title(String name, int panels) {
        return panels == 1 && name.equals(Names.ALL_CASES) ? "" : name;
    }

    /** For the caption of a figure that plots the table. */
    public static String hiddenNote(Tidy<?> table) {
        return table.shown().count() < table.rows().size()
                ? " Points that would give away a hidden count are left out."
                : "";
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
