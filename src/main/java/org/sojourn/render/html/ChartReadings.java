package org.sojourn.render.html;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Axis;
import org.sojourn.document.Chart;
import org.sojourn.document.ForestChart;
import org.sojourn.document.HeatMap;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Readout;
import org.sojourn.document.Series;
import org.sojourn.render.chart.Charts;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Frame;
import org.sojourn.render.draw.Theme;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/**
 * What the script knows of one chart: finished words, and the whole pixels at which they apply. It gets no raw value.
 * Every place is a pair, for the wide picture and the narrow one.
 *
 * <p>A panel's column is {@code [x, x, label, point...]}, and a point {@code [series, y, y, value]}, whose value is a
 * text or a list of {@code [label, text]}. In a heat map, a point is only the text for the panel's row of that index.
 */
final class ChartReadings {
    /** A cloud of more unnamed dots than this, such as residuals, is read for its shape. */
    private static final int MOST_DOTS = 300;

    /** @param measure what the values are of */
    record Readings(String kind, String x, String y, String measure, List<Key> series, List<Area> panels) {}

    /** A series as the script names it. */
    record Key(String label, String colour, int pick, boolean dots) {}

    /** @param rows of a heat map: {@code [y, y, label]} */
    record Area(
            String title, int pick, List<List<Integer>> boxes, List<List<Object>> rows, List<List<Object>> columns) {}

    /** One panel in both pictures. */
    private record Both(Frame wide, Frame narrow) {
        List<Object> across(double value, String label) {
            return new ArrayList<>(List.of(pixel(wide.x(), value), pixel(narrow.x(), value), label));
        }

        List<Object> point(Object first, double value, Object said) {
            return List.of(first, pixel(wide.y(), value), pixel(narrow.y(), value), said);
        }

        private static long pixel(Frame.Mapping axis, double value) {
            return Math.round(axis.pixel().applyAsDouble(value));
        }
    }

    private final Picks picks;
    private final Theme theme;
    private final Map<Key, Integer> keys = new LinkedHashMap<>();
    private final List<Area> areas = new ArrayList<>();

    private ChartReadings(Picks picks, Theme theme) {
        this.picks = picks;
        this.theme = theme;
    }

    /** Null where there is nothing to read. */
    static @Nullable Readings of(Chart chart, Drawing wide, Drawing narrow, Picks picks, Theme theme) {
        ChartReadings made = new ChartReadings(picks, theme);
        List<Both> frames = wide.frames().stream()
                .flatMap(frame -> narrow.frames().stream()
                        .filter(other -> other.panel() == frame.panel())
                        .map(other -> new Both(frame, other)))
                .toList();
        if (chart instanceof LineChart lines && !lines.panels().isEmpty()) {
            frames.forEach(both -> made.lines(lines, both));
            return made.readings(
                    "lines", lines.x().label(), Text.EMPTY, lines.y().label());
        }
        if (chart instanceof ForestChart forest && !forest.panels().isEmpty()) {
            frames.forEach(both -> made.forest(forest, both));
            return made.readings("forest", Text.EMPTY, Text.EMPTY, forest.x().label());
        }
        if (chart instanceof HeatMap map && !map.panels().isEmpty()) {
            frames.forEach(both -> made.tiles(map, both));
            return made.readings("tiles", map.x().label(), map.y().label(), map.key());
        }
        return null;
    }

    private @Nullable Readings readings(String kind, Text x, Text y, Text measure) {
        return areas.isEmpty()
                ? null
                : new Readings(kind, x.toString(), y.toString(), measure.toString(), List.copyOf(keys.keySet()), areas);
    }

    private void lines(LineChart chart, Both both) {
        LineChart.Panel panel = chart.panels().get(both.wide().panel());
        AxisValues xs = values(chart.x(), both.wide().x());
        AxisValues ys = values(chart.y(), both.wide().y());
        Map<Double, List<Object>> shared = new HashMap<>();
        Map<Double, List<List<Object>>> columns = new TreeMap<>();
        Set<List<Object>> said = new HashSet<>();
        for (Series series :
                panel.series().stream().filter(ChartReadings::speaks).toList()) {
            List<Readout.Note> notes = series.readout().notes();
            List<Point> points = notes.isEmpty()
                    ? Stops.along(series, chart.x(), both.wide().x().span())
                    : series.points();
            for (int i = 0; i < points.size(); i++) {
                Point point = points.get(i);
                if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
                    continue;
                }
                List<List<Object>> here = columns.computeIfAbsent(point.x(), x -> new ArrayList<>());
                if (!notes.isEmpty()) {
                    here.add(noted(notes.get(i), series.ink(), point, both));
                } else if (said.add(List.of(series.ink(), point.x(), point.y()))
                        || !series.label().isEmpty()) {
                    // An unnamed series on top of another only adds a band to it.
                    List<Object> column = shared.get(point.x());
                    if (column == null) {
                        column = both.across(point.x(), xs.of(point.x()));
                        shared.put(point.x(), column);
                        here.add(column);
                    }
                    int key = key(
                            series.label(),
                            series.ink(),
                            picks.of(series.ink()),
                            series.mark().isDots());
                    column.add(
                            series.mark() == Series.Mark.LAYER
                                    ? both.point(
                                            key,
                                            (point.lower() + point.upper()) / 2,
                                            ys.of(point.upper() - point.lower()))
                                    : both.point(key, point.y(), ys.of(point.y(), point.lower(), point.upper())));
                }
            }
        }
        add(
                panel.title(),
                both,
                List.of(),
                columns.values().stream().flatMap(List::stream).toList());
    }

    private static boolean speaks(Series series) {
        boolean noted = !series.readout().notes().isEmpty();
        boolean cloud = series.mark().isDots() && series.points().size() > MOST_DOTS;
        boolean scaffold = series.ink().role() == Ink.Role.GUIDE
                && !series.mark().isDots()
                && series.label().isEmpty();
        return noted || !(series.readout().silent() || series.mark() == Series.Mark.REGION || cloud || scaffold);
    }

    private List<Object> noted(Readout.Note note, Ink ink, Point point, Both both) {
        String name = note.name().toString();
        List<Object> column = both.across(point.x(), "");
        column.add(both.point(
                key(note.name(), ink, note.unit() ? picks.unit(name) : picks.point(name), true),
                point.y(),
                note.readings().stream()
                        .map(one -> List.of(one.label().toString(), one.value().toString()))
                        .toList()));
        return column;
    }

    private void forest(ForestChart chart, Both both) {
        int panel = both.wide().panel();
        AxisValues xs = values(chart.x(), both.wide().x());
        List<List<Object>> columns = new ArrayList<>();
        for (int i = 0; i < chart.rows().size(); i++) {
            ForestChart.Row row = chart.rows().get(i);
            if (panel < row.entries().size()
                    && !Double.isNaN(row.entries().get(panel).value())) {
                ForestChart.Entry entry = row.entries().get(panel);
                List<Object> column = both.across(entry.value(), row.group().toString());
                int pick =
                        Math.max(picks.of(row.ink()), picks.scenario(row.label().toString()));
                column.add(both.point(
                        key(row.label(), row.ink(), pick, true),
                        i,
                        xs.of(entry.value(), entry.lower(), entry.upper())));
                columns.add(column);
            }
        }
        add(chart.panels().get(panel), both, List.of(), columns);
    }

    private void tiles(HeatMap chart, Both both) {
        HeatMap.Panel panel = chart.panels().get(both.wide().panel());
        List<HeatMap.Tile> tiles = panel.tiles().stream()
                .filter(tile -> Double.isFinite(tile.share()))
                .toList();
        List<Integer> ys =
                tiles.stream().map(HeatMap.Tile::y).distinct().sorted().toList();
        Map<Long, String> written = new HashMap<>();
        Map<Integer, String[]> byX = new TreeMap<>();
        for (HeatMap.Tile tile : tiles) {
            String[] column = byX.computeIfAbsent(tile.x(), x -> new String[ys.size()]);
            column[ys.indexOf(tile.y())] = written.computeIfAbsent(
                    Math.round(100 * tile.share()),
                    percent -> theme.wording().of(Numeral.of(percent).percent()));
        }
        List<List<Object>> columns = new ArrayList<>();
        byX.forEach((x, texts) -> {
            List<Object> column = both.across(x, x.toString());
            column.addAll(Arrays.asList(texts));
            columns.add(column);
        });
        add(
                panel.title(),
                both,
                ys.stream()
                        .map(y -> both.point(0, y, y.toString()).subList(1, 4))
                        .toList(),
                columns);
    }

    private AxisValues values(Axis axis, Frame.Mapping mapping) {
        return new AxisValues(axis, mapping.span(), theme.wording());
    }

    private int key(Text label, Ink ink, int pick, boolean dots) {
        Key key = new Key(label.toString(), Charts.colour(ink, dots, theme), pick, dots);
        keys.putIfAbsent(key, keys.size());
        return keys.getOrDefault(key, 0);
    }

    private void add(Text title, Both both, List<List<Object>> rows, List<List<Object>> columns) {
        if (!columns.isEmpty()) {
            areas.add(new Area(
                    title.toString(),
                    picks.scenario(title.toString()),
                    List.of(box(both.wide().area()), box(both.narrow().area())),
                    rows,
                    columns));
        }
    }

    private static List<Integer> box(Rectangle area) {
        return List.of(area.x, area.y, area.width, area.height);
    }
}
