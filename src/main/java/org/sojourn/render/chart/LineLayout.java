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
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.render.draw.Theme;
import org.sojourn.text.Text;

/** Lays out a line chart: legend, then rows of panels. */
final class LineLayout {
    private static final int GAP = 20;
    private static final int ROW_GAP = 14;
    private static final int MARKER_LINE = 10;
    private static final double LEAST_SHARE_OF_AXIS = 0.5;

    /** What series share when they share a name in the figure. */
    private record Name(String label, Ink ink) {
        static Name of(Series series) {
            return new Name(series.label().toString(), series.ink());
        }
    }

    /** Later series cover earlier ones, so where scenarios coincide the first, which is solid, is what shows. */
    private static final Comparator<Series> BACK_TO_FRONT = Comparator.<Series, Boolean>comparing(
                    s -> s.mark().isDots())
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
    private final boolean crowded;
    private final Map<Name, List<Series>> named = new LinkedHashMap<>();

    LineLayout(LineChart chart, Sheet sheet, Theme theme) {
        this.chart = chart;
        this.sheet = sheet;
        this.theme = theme;
        panels = chart.panels().isEmpty() ? List.of(new LineChart.Panel(Text.EMPTY, List.of())) : chart.panels();
        PanelGrid grid = PanelGrid.of(panels, chart.sharedY(), sheet.narrow());
        columns = grid.columns();
        plotHeight = grid.plotHeight();
        crowded = grid.crowded();
        allSeries(panels)
                .filter(series -> !series.label().toString().isBlank()
                        && series.mark() != Series.Mark.NAMED_DOT
                        && series.points().stream().anyMatch(p -> !Double.isNaN(p.y())))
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
        int between = chart.sharedY() ? GAP : gutter + 10;
        int pitch = (sheet.width() - gutter + between) / columns;
        int plotWidth = Math.max(20, pitch - between - after);
        Ruler x = horizontal(panels, plotWidth);
        boolean ownX = rangesDiffer();
        Markers markers = new Markers(chart.markers(), x);
        boolean markersAbove = (panels.size() <= 3 || columns == 1) && markers.fitAbove(plotWidth);

        Legend legend = new Legend(sheet);
        named.forEach((name, alike) -> {
            if (!atEnds.contains(name)) {
                legend.addSeries(name.label().toString(), Pen.of(alike.get(0), theme), alike);
            }
        });
        if (!markersAbove) {
            markers.addTo(legend);
        }
        legend.draw();
        for (int first = 0; first < panels.size(); first += columns) {
            List<LineChart.Panel> row = panels.subList(first, Math.min(panels.size(), first + columns));
            sheet.advance(first == 0 ? 0 : ROW_GAP);
            sheet.panelTitles(
                    row.stream().map(panel -> panel.title().toString()).toList(), gutter, pitch, plotWidth + after);
            if (first == 0) {
                verticalTitle(gutter, pitch, markersAbove ? clearBeforeMarkers(x, plotWidth) : plotWidth, markersAbove);
            }
            for (int i = 0; i < row.size(); i++) {
                Rectangle area = new Rectangle(gutter + i * pitch, sheet.top(), plotWidth, plotHeight);
                Ruler y = ys.get(first + i);
                Ruler own = ownX ? horizontal(List.of(row.get(i)), plotWidth) : x;
                plot(row.get(i), own, y, markers, area);
                sheet.frame(first + i, area, own, y);
                if (i == 0 || !chart.sharedY()) {
                    sheet.ticksBeside(y, area);
                }
                if (markersAbove && first == 0) {
                    markers.labelAbove(sheet, area);
                }
                List<Series> lines = row.get(i).series().stream()
                        .filter(s -> atEnds.contains(Name.of(s)))
                        .toList();
                EndLabels.draw(sheet, lines, own, y, area, theme);
            }
            sheet.advance(plotHeight + 20);
        }
        sheet.horizontalTitle(chart.x().label().toString(), gutter, sheet.width() - after);
    }

    /**
     * Names the vertical axis directly above it, and above each panel's own if there is room. It shares the markers'
     * line when it ends within {@code clear} of the plot's left edge.
     */
    private void verticalTitle(int gutter, int pitch, double clear, boolean markersAbove) {
        String label = chart.y().label().toString();
        boolean titled =
                panels.stream().anyMatch(panel -> !panel.title().toString().isBlank());
        int left = titled ? gutter : 0;
        double width = Sheet.QUIET.width(label);
        boolean fits = left + width <= gutter + clear;
        List<String> lines = Sheet.QUIET.wrap(label, sheet.width() - left);
        int copies = !chart.sharedY() && width < pitch - gutter - Sheet.OVERHANG ? columns : 1;
        for (int i = 0; i < copies; i++) {
            sheet.lines(lines, left + i * pitch, sheet.top() - (titled ? 5 : 0), Sheet.QUIET);
        }
        double height = lines.isEmpty() ? 0 : lines.size() * Sheet.QUIET.lineHeight() + (titled ? 2 : 7);
        sheet.advance(!markersAbove ? height : fits ? Math.max(height, MARKER_LINE) : height + MARKER_LINE);
    }

    /** A marker's name may stand on either side of it. */
    private double clearBeforeMarkers(Ruler x, int plotWidth) {
        return chart.markers().stream()
                .mapToDouble(marker -> x.share(x.place(marker.x())) * plotWidth
                        - Sheet.QUIET.width(marker.label().toString())
                        - GAP)
                .min()
                .orElse(plotWidth);
    }

    private void plot(LineChart.Panel panel, Ruler x, Ruler y, Markers markers, Rectangle area) {
        Plot plot = new Plot(x, y, area);
        markers.addTo(plot, y);
        SeriesMarks marks = new SeriesMarks(plot, x, y, area.width > 250 ? 4.2 : 3.5);
        panel.series().stream().sorted(BACK_TO_FRONT).forEach(series -> marks.add(series, Pen.of(series, theme)));
        boolean empty = points(List.of(panel)).allMatch(point -> Double.isNaN(point.y()));
        plot.draw(sheet, false, !empty);
        new PointLabels(sheet, x, y, area).draw(panel.series(), theme);
        if (empty) {
            sheet.nothingToShow(area);
        }
    }

    /**
     * All the names, if each belongs to a line that runs to the right-hand edge and fits there; otherwise none. In a
     * crowded chart it is enough that the compared lines do.
     */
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

        boolean noRoom = panels.stream().anyMatch(panel -> {
            List<Name> here = panel.series().stream()
                    .map(Name::of)
                    .filter(names::contains)
                    .toList();
            return here.size() * EndLabels.PITCH > plotHeight || new HashSet<>(here).size() < here.size();
        });
        // Readers look for names in one place, and panels side by side need all their width.
        boolean mixed = named.entrySet().stream()
                .anyMatch(entry -> !names.contains(entry.getKey())
                        && (!crowded || PanelGrid.isCompared(entry.getValue().get(0))));
        double room = (crowded && !sheet.narrow() ? 0.4 : 0.28) * sheet.width();
        return noRoom || mixed || columns > 1 || widest(names) > room ? Set.of() : names;
    }

    private static boolean isLine(Series series) {
        return series.mark() == Series.Mark.LINE || series.mark() == Series.Mark.STEPS;
    }

    private static double widest(Set<Name> names) {
        return names.stream()
                .mapToDouble(name -> Sheet.TEXT.width(name.label().toString()))
                .max()
                .orElse(0);
    }

    /**
     * Whether a shared horizontal axis would squeeze some panel into a corner. Panels with markers keep it, and so do
     * those that share the vertical axis, whose slopes are there to be compared.
     */
    private boolean rangesDiffer() {
        double whole = span(panels);
        return !chart.sharedY()
                && chart.markers().isEmpty()
                && panels.stream()
                        .mapToDouble(panel -> span(List.of(panel)))
                        .anyMatch(span -> span > 0 && span < LEAST_SHARE_OF_AXIS * whole);
    }

    private double span(List<LineChart.Panel> shown) {
        var places = points(shown)
                .filter(SeriesMarks::drawable)
                .mapToDouble(point -> Ruler.place(chart.x().scale(), point.x()))
                .filter(Double::isFinite)
                .summaryStatistics();
        return places.getMax() - places.getMin();
    }

    private Ruler horizontal(List<LineChart.Panel> shown, int length) {
        if (!chart.x().names().isEmpty()) {
            return new Ticks(chart.x().scale(), length, true, sheet.wording())
                    .named(chart.x().names());
        }
        Extent extent = new Extent(chart.x().scale());
        points(shown).forEach(point -> extent.add(point.x()));
        chart.markers().forEach(marker -> extent.add(marker.x()));
        return extent.horizontal(length, sheet.wording());
    }

    private Ruler vertical(List<LineChart.Panel> shown) {
        // Reaching down to zero would press a crowd of lines into one.
        Axis.Scale scale = chart.y().scale();
        Extent extent = new Extent(crowded && scale == Axis.Scale.FROM_ZERO ? Axis.Scale.LINEAR : scale);
        points(shown).forEach(point -> extent.add(point.y(), point.lower(), point.upper()));
        return extent.vertical(plotHeight, sheet.wording());
    }

    private static Stream<Series> allSeries(List<LineChart.Panel> shown) {
        return shown.stream().flatMap(panel -> panel.series().stream());
    }

    private static Stream<Point> points(List<LineChart.Panel> shown) {
        return allSeries(shown).flatMap(series -> series.points().stream());
    }
}
