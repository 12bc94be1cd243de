package org.sojourn.render.chart;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.document.Axis;
import org.sojourn.document.ForestChart;
import org.sojourn.render.draw.Frame;
import org.sojourn.render.draw.Theme;

/** Lays out a forest plot: row labels, then panels side by side, or one under another on a phone. */
final class ForestLayout {
    private static final int GAP = 33;
    private static final int INDENT = 9;

    /** A row's words and its distance from the top of the plot. */
    private record PlacedRow(ForestChart.Row row, List<String> heading, List<String> label, double top) {
        double middle() {
            return top + Math.max(1, label.size()) * Sheet.TEXT.lineHeight() / 2;
        }
    }

    private final ForestChart chart;
    private final Sheet sheet;
    private final Theme theme;
    private final List<String> titles;
    private final List<PlacedRow> rows = new ArrayList<>();
    private final int left;
    private final int height;

    ForestLayout(ForestChart chart, Sheet sheet, Theme theme) {
        this.chart = chart;
        this.sheet = sheet;
        this.theme = theme;
        titles = chart.panels().isEmpty()
                ? List.of("")
                : chart.panels().stream().map(Object::toString).toList();
        double widest = chart.rows().stream()
                .mapToDouble(row -> Math.max(
                        indent(row) + Sheet.TEXT.width(row.label().toString()),
                        Sheet.TITLE.width(row.group().toString())))
                .max()
                .orElse(0);
        double share = sheet.narrow() ? 0.46 : titles.size() > 4 ? 0.2 : titles.size() > 3 ? 0.28 : 0.38;
        int room = 1 + (int) Math.min(widest, sheet.width() * share);
        left = room + 12;
        double spacing = chart.rows().size() <= 6 ? 10 : chart.rows().size() <= 14 ? 5 : 2;
        double y = 4;
        String group = "";
        for (ForestChart.Row row : chart.rows()) {
            boolean opens = !row.group().toString().equals(group);
            List<String> heading = opens ? Sheet.TITLE.wrap(row.group().toString(), room) : List.of();
            y += (opens && !rows.isEmpty() ? 4 : 0) + heading.size() * Sheet.TITLE.lineHeight() + spacing / 2;
            List<String> label = Sheet.TEXT.wrap(row.label().toString(), room - indent(row));
            rows.add(new PlacedRow(row, heading, label, y));
            y += Math.max(1, label.size()) * Sheet.TEXT.lineHeight() + spacing / 2 + (label.size() > 1 ? 2 : 0);
            group = row.group().toString();
        }
        height = (int) Math.max(30, y + 4);
    }

    void draw() {
        int columns = sheet.narrow() ? 1 : Math.min(titles.size(), 5);
        int pitch = (sheet.width() - Sheet.OVERHANG - left + GAP) / columns;
        for (int first = 0; first < titles.size(); first += columns) {
            List<String> band = titles.subList(first, Math.min(titles.size(), first + columns));
            sheet.advance(first == 0 ? 0 : 8);
            sheet.panelTitles(band, left, pitch, pitch - GAP + Sheet.OVERHANG);
            for (PlacedRow placed : rows) {
                double top = sheet.top() + placed.top();
                sheet.lines(
                        placed.heading(), 0, top - 2 - placed.heading().size() * Sheet.TITLE.lineHeight(), Sheet.TITLE);
                sheet.lines(placed.label(), indent(placed.row()), top, Sheet.TEXT);
            }
            for (int i = 0; i < band.size(); i++) {
                plot(first + i, new Rectangle(left + i * pitch, sheet.top(), pitch - GAP, height));
            }
            sheet.advance(height + 20);
        }
        sheet.horizontalTitle(chart.x().label().toString(), left, sheet.width() - Sheet.OVERHANG);
    }

    private void plot(int panel, Rectangle area) {
        Ruler x = horizontal(panel, area.width);
        Plot plot = new Plot(x, new Ruler(Axis.Scale.LINEAR, -height, 0, List.of()), area);
        sheet.frame(
                panel,
                area,
                x,
                new Frame.Mapping(row -> area.y + rows.get((int) row).middle(), rows.size()));
        boolean empty = true;
        for (PlacedRow placed : rows) {
            List<ForestChart.Entry> entries = placed.row().entries();
            if (panel >= entries.size() || Double.isNaN(entries.get(panel).value())) {
                continue;
            }
            empty = false;
            ForestChart.Entry entry = entries.get(panel);
            Pen pen = Pen.solid(Pen.ofDots(placed.row().ink(), theme).colour(), 1.5f);
            double y = -placed.middle();
            if (!Double.isNaN(entry.lower()) && !Double.isNaN(entry.upper())) {
                plot.interval(
                        new Point2D.Double(x.place(entry.lower()), y),
                        new Point2D.Double(x.place(entry.upper()), y),
                        pen);
            }
            Point2D centre = new Point2D.Double(x.place(entry.value()), y);
            if (!plot.arrowIfBeyond(centre, pen)) {
                plot.dots(List.of(centre), pen, 6.4);
            }
        }
        plot.draw(sheet, !empty, false);
        if (empty) {
            sheet.nothingToShow(area);
        }
    }

    private Ruler horizontal(int panel, int length) {
        Extent extent = new Extent(chart.x().scale());
        for (ForestChart.Row row : chart.rows()) {
            for (int i = 0; i < row.entries().size(); i++) {
                if (chart.sharedX() || i == panel) {
                    ForestChart.Entry entry = row.entries().get(i);
                    extent.add(entry.value(), entry.lower(), entry.upper());
                }
            }
        }
        return extent.horizontal(length, sheet.wording());
    }

    private static int indent(ForestChart.Row row) {
        return row.group().toString().isEmpty() ? 0 : INDENT;
    }
}
