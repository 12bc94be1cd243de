package org.sojourn.render.chart;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.render.draw.Theme;

/** Lays out a line chart: legend, then rows of panels. */
final class LineLayout {
    private static final int GAP = 14;

    /** What series share when they share a name in the figure. */
    private record Name(String label, Ink ink) {
        static Name of(Series series) {
            return new Name(series.label(), series.ink());
        }
    }

    /** Later series cover earlier ones, so where scenarios coincide the first, which is solid, is what shows. */
    private static final Comparator<Series> BACK_TO_FRONT = Comparator.<Series, Boolean>comparing(
                    s -> s.mark() == Series.Mark.DOTS)
            .thenComparing(s -> s.ink().role() != Ink.Role.GUIDE)
            .thenComparing(s -> s.ink().role() == Ink.Role.OBSERVED)
            .thenComparing(s -> s.ink().role() == Ink.Role.MODEL)
            .thenComparing(s -> -s.ink().index());

    private final LineChart chart;
    private final Sheet sheet;
    private final Theme theme;
    private final List<LineChart.Panel> panels;
    private final int columns;
    private final int plotHeight;
    private final Map<Name, List<Series>> named = new LinkedHashMap<>();

    LineLayout(LineChart chart, Sheet sheet, Theme theme) {
        this.chart = chart;
        this.sheet = sheet;
        this.theme = theme;
        panels = chart.panels().isEmpty() ? List.of(new LineChart.Panel("", List.of())) : chart.panels();
        int count = panels.size();
        if (sheet.narrow()) {
            columns = count <= 3 ? 1 : 2;
            plotHeight = count == 1 ? 190 : count <= 3 ? 135 : 100;
        } else {
            columns = count <= 3 ? count : count == 4 ? 2 : count <= 6 || count == 9 ? 3 : 4;
            plotHeight = count == 1 ? 185 : count <= 3 ? 160 : count <= 6 ? 115 : 92;
        }
        allSeries(panels)
                .filter(series ->
                        !series.label().isBlank() && series.points().stream().anyMatch(p -> !Double.isNaN(p.y())))
                .forEach(series -> named.computeIfAbsent(Name.of(series), name -> new ArrayList<>())
                        .add(series));
    }

    void draw() {
        List<Ruler> ys = chart.sharedY()
                ? Collections.nCopies(panels.size(), vertical(panels))
                : panels.stream().map(panel -> vertical(List.of(panel))).toList();
        Set<Name> atEnds = namesAtEnds();
        int gutter = Math.max(
                Sheet.OVERHANG, ys.stream().mapToInt(Ruler::gutter).max().orElse(0));
        int after = atEnds.isEmpty() ? Sheet.OVERHANG : EndLabels.LEADER + 1 + (int) widest(atEnds);
        int between = chart.sharedY() ? GAP : gutter + 6;
        int pitch = (sheet.width() - gutter + between) / columns;
        int plotWidth = Math.max(20, pitch - between - after);
        Ruler x = horizontal(plotWidth);
        Markers markers = new Markers(chart.markers(), x);
        boolean markersAbove = panels.size() <= 3 && markers.fitAbove(plotWidth);

        Legend legend = new Legend(sheet);
        named.forEach((name, alike) -> {
            if (!atEnds.contains(name)) {
                legend.addSeries(name.label(), Pen.of(name.ink(), theme), alike);
            }
        });
        if (!markersAbove) {
            markers.addTo(legend);
        }
        legend.draw();
        sheet.verticalTitle(chart.y().label());
        for (int first = 0; first < panels.size(); first += columns) {
            List<LineChart.Panel> row = panels.subList(first, Math.min(panels.size(), first + columns));
            sheet.advance(first == 0 ? 0 : 7);
            sheet.panelTitles(row.stream().map(LineChart.Panel::title).toList(), gutter, pitch, plotWidth + after);
            sheet.advance(markersAbove ? 10 : 0);
            for (int i = 0; i < row.size(); i++) {
                Rectangle area = new Rectangle(gutter + i * pitch, sheet.top(), plotWidth, plotHeight);
                Ruler y = ys.get(first + i);
                plot(row.get(i), x, y, markers, area);
                if (i == 0 || !chart.sharedY()) {
                    sheet.ticksBeside(y, area);
                }
                if (markersAbove) {
                    markers.labelAbove(sheet, area);
                }
                List<Series> lines = row.get(i).series().stream()
                        .filter(s -> atEnds.contains(Name.of(s)))
                        .toList();
                EndLabels.draw(sheet, lines, x, y, area, theme);
            }
            sheet.advance(plotHeight + 20);
        }
        sheet.horizontalTitle(chart.x().label(), gutter, sheet.width() - after);
    }

    private void plot(LineChart.Panel panel, Ruler x, Ruler y, Markers markers, Rectangle area) {
        Plot plot = new Plot(x, y, area);
        markers.addTo(plot, y);
        SeriesMarks marks = new SeriesMarks(plot, x, y, area.width > 250 ? 4.2 : 3.2);
        panel.series().stream().sorted(BACK_TO_FRONT).forEach(series -> marks.add(series, Pen.of(series.ink(), theme)));
        boolean empty = points(List.of(panel)).allMatch(point -> Double.isNaN(point.y()));
        plot.draw(sheet, false, !empty);
        if (empty) {
            sheet.nothingToShow(area);
        }
    }

    /** The lines that run to the right-hand edge, if all their names fit there. */
    private Set<Name> namesAtEnds() {
        var xs = points(panels)
                .filter(SeriesMarks::drawable)
                .mapToDouble(Point::x)
                .summaryStatistics();
        double edge = xs.getMax() - 0.03 * (xs.getMax() - xs.getMin());
        Set<Name> names = new LinkedHashSet<>();
        for (Map.Entry<Name, List<Series>> entry : named.entrySet()) {
            List<Series> alike = entry.getValue();
            if (alike.stream()
                    .allMatch(series -> isLine(series)
                            && EndLabels.end(series)
                                    .filter(end -> end.x() >= edge)
                                    .isPresent())) {
                names.add(entry.getKey());
            }
        }
        double room = sheet.width() * (columns == 1 ? 0.28 : 0.15 / columns);
        boolean crowded = panels.stream().anyMatch(panel -> {
            List<Name> here = panel.series().stream()
                    .map(Name::of)
                    .filter(names::contains)
                    .toList();
            return here.size() * EndLabels.PITCH > plotHeight || new HashSet<>(here).size() < here.size();
        });
        // Small multiples that need a legend anyway give all their width to the plots.
        boolean mixed = panels.size() > 1 && names.size() < named.size();
        return crowded || mixed || widest(names) > room ? Set.of() : names;
    }

    private static boolean isLine(Series series) {
        return series.mark() == Series.Mark.LINE || series.mark() == Series.Mark.STEPS;
    }

    private static double widest(Set<Name> names) {
        return names.stream()
                .mapToDouble(name -> Sheet.TEXT.width(name.label()))
                .max()
                .orElse(0);
    }

    private Ruler horizontal(int length) {
        Extent extent = new Extent(chart.x().scale());
        points(panels).forEach(point -> extent.add(point.x()));
        chart.markers().forEach(marker -> extent.add(marker.x()));
        return extent.horizontal(length);
    }

    private Ruler vertical(List<LineChart.Panel> shown) {
        Extent extent = new Extent(chart.y().scale());
        points(shown).forEach(point -> extent.add(point.y(), point.lower(), point.upper()));
        return extent.vertical(plotHeight);
    }

    private static Stream<Series> allSeries(List<LineChart.Panel> shown) {
        return shown.stream().flatMap(panel -> panel.series().stream());
    }

    private static Stream<Point> points(List<LineChart.Panel> shown) {
        return allSeries(shown).flatMap(series -> series.points().stream());
    }
}
