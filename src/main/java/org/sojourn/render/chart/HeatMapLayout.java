package org.sojourn.render.chart;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.sojourn.document.Axis;
import org.sojourn.document.HeatMap;
import org.sojourn.document.LineChart;
import org.sojourn.render.draw.Theme;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** Lays out heat maps as small multiples under one key. */
final class HeatMapLayout {
    /** Shares are shown to the nearest tenth, so that neighbouring tiles merge. */
    private static final int LEVELS = 10;

    private static final int GAP = 20;

    private final HeatMap chart;
    private final Sheet sheet;
    private final Theme theme;

    HeatMapLayout(HeatMap chart, Sheet sheet, Theme theme) {
        this.chart = chart;
        this.sheet = sheet;
        this.theme = theme;
    }

    void draw() {
        List<HeatMap.Panel> panels =
                chart.panels().isEmpty() ? List.of(new HeatMap.Panel(Text.EMPTY, List.of())) : chart.panels();
        int count = panels.size();
        int columns = sheet.narrow() ? Math.min(count, 2) : count <= 4 ? count : count <= 6 ? 3 : 4;
        int height = count == 1 ? 180 : count <= columns ? 140 : 108;
        Ruler y = ruler(HeatMap.Tile::y, height, false);
        int gutter = Math.max(Sheet.OVERHANG, y.gutter());
        int pitch = (sheet.width() - gutter - Sheet.OVERHANG + GAP) / columns;
        Ruler x = ruler(HeatMap.Tile::x, pitch - GAP, true);
        // A shade would change the colours that the key explains.
        Markers markers = new Markers(
                chart.markers().stream()
                        .map(marker -> new LineChart.Marker(marker.x(), marker.label(), false))
                        .toList(),
                x);
        Legend legend = new Legend(sheet);
        markers.addTo(legend);
        key(legend);

        for (int first = 0; first < count; first += columns) {
            List<HeatMap.Panel> row = panels.subList(first, Math.min(count, first + columns));
            sheet.advance(first == 0 ? 4 : 12);
            sheet.panelTitles(
                    row.stream().map(panel -> panel.title().toString()).toList(),
                    gutter,
                    pitch,
                    pitch - GAP + Sheet.OVERHANG);
            if (first == 0) {
                sheet.verticalTitle(chart.y().label().toString());
            }
            for (int i = 0; i < row.size(); i++) {
                Rectangle area = new Rectangle(gutter + i * pitch, sheet.top(), pitch - GAP, height);
                Plot plot = new Plot(x, y, area);
                runs(row.get(i)).forEach((level, shape) -> plot.fill(shape, colour(level)));
                markers.addTo(plot, y);
                plot.draw(sheet, false, false);
                sheet.frame(first + i, area, x, y);
                if (i == 0) {
                    sheet.ticksBeside(y, area);
                }
                if (row.get(i).tiles().isEmpty()) {
                    sheet.nothingToShow(area);
                }
            }
            sheet.advance(height + 20);
        }
        sheet.horizontalTitle(chart.x().label().toString(), gutter, sheet.width() - Sheet.OVERHANG);
    }

    /** One shape for each level, in which tiles that follow one another along a row are one rectangle. */
    private static Map<Integer, Path2D> runs(HeatMap.Panel panel) {
        List<HeatMap.Tile> tiles = panel.tiles().stream()
                .filter(tile -> !Double.isNaN(tile.share()))
                .sorted(Comparator.comparingInt(HeatMap.Tile::y).thenComparingInt(HeatMap.Tile::x))
                .toList();
        Map<Integer, Path2D> shapes = new TreeMap<>();
        int start = 0;
        for (int i = 1; i <= tiles.size(); i++) {
            HeatMap.Tile first = tiles.get(start);
            boolean continues = i < tiles.size()
                    && tiles.get(i).y() == first.y()
                    && tiles.get(i).x() == first.x() + i - start
                    && level(tiles.get(i)) == level(first);
            if (!continues) {
                shapes.computeIfAbsent(level(first), level -> new Path2D.Double())
                        .append(new Rectangle2D.Double(first.x() - 0.5, first.y() - 0.5, i - start, 1), false);
                start = i;
            }
        }
        return shapes;
    }

    private static int level(HeatMap.Tile tile) {
        return (int) Math.round(Math.max(0, Math.min(1, tile.share())) * LEVELS);
    }

    private Color colour(int level) {
        return theme.tint(0.05 + 0.8 * level / LEVELS);
    }

    private void key(Legend legend) {
        int swatch = 11;
        double bar = swatch * (LEVELS + 1);
        String none = sheet.wording().of(Numeral.of(0).percent());
        double before = Sheet.QUIET.width(none) + 5;
        List<String> words = Sheet.TEXT.wrap(chart.key().toString(), sheet.width() - before - bar - 50);
        double x = words.stream()
                .mapToDouble(line -> Sheet.TEXT.width(line) + 12)
                .max()
                .orElse(0);
        int top = sheet.top();
        double middle = top + 1 + Sheet.TEXT.lineHeight() / 2;
        sheet.lines(words, 0, top + 1, Sheet.TEXT);
        sheet.text(none, x, middle, Sheet.QUIET);
        for (int level = 0; level <= LEVELS; level++) {
            sheet.fill(new Rectangle2D.Double(x + before + level * swatch, middle - 5, swatch, 10), colour(level));
        }
        sheet.text(sheet.wording().of(Numeral.of(100).percent()), x + before + bar + 5, middle, Sheet.QUIET);
        boolean beside = legend.drawBeside(x + before + bar + 50);
        sheet.advance(top + Math.max(1, words.size()) * Sheet.TEXT.lineHeight() + 8 - sheet.top());
        if (!beside) {
            legend.draw();
        }
    }

    private Ruler ruler(ToIntFunction<HeatMap.Tile> coordinate, int length, boolean horizontal) {
        var range = chart.panels().stream()
                .flatMap(panel -> panel.tiles().stream())
                .mapToInt(coordinate)
                .summaryStatistics();
        Ticks ticks = new Ticks(Axis.Scale.WHOLE, length, horizontal, sheet.wording());
        return range.getCount() == 0 ? ticks.within(0, 1) : ticks.within(range.getMin() - 0.5, range.getMax() + 0.5);
    }
}
