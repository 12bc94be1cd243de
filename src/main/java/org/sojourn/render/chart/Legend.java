package org.sojourn.render.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.document.Ink;
import org.sojourn.document.Series;

/** One key for a whole figure: on a single line if it fits, otherwise in aligned columns. */
final class Legend {
    private static final int SAMPLE = 24;
    private static final int INDENT = SAMPLE + 5;
    private static final int GAP = 13;

    /** Draws a sample from {@code x}, centred on the height {@code y}. */
    private interface Sample {
        void draw(double x, double y);
    }

    private record Entry(String label, boolean compared, Sample sample) {
        double width() {
            return INDENT + Sheet.TEXT.width(label);
        }
    }

    private final Sheet sheet;
    private final List<Entry> entries = new ArrayList<>();

    Legend(Sheet sheet) {
        this.sheet = sheet;
    }

    /** Adds one entry for series that share a label and a pen. */
    void addSeries(String label, Pen pen, List<Series> alike) {
        Ink.Role role = alike.get(0).ink().role();
        boolean line = alike.stream().anyMatch(series -> series.mark() != Series.Mark.DOTS);
        boolean dot = alike.stream().anyMatch(series -> series.mark() == Series.Mark.DOTS);
        boolean wash = alike.stream().anyMatch(Legend::hasWash);
        entries.add(new Entry(label, role == Ink.Role.SCENARIO || role == Ink.Role.CATEGORY, (x, y) -> {
            if (wash) {
                sheet.fill(
                        new Rectangle2D.Double(x, y - 5, SAMPLE, 10),
                        pen.wash(alike.get(0).mark()));
            }
            if (line) {
                sheet.line(x, y, x + SAMPLE, y, pen);
            }
            if (dot) {
                sheet.fill(pen.symbol(x + SAMPLE / 2.0, y, 5), pen.colour());
            }
        }));
    }

    void addShade(String label, Color colour) {
        entries.add(new Entry(
                label, false, (x, y) -> sheet.fill(new Rectangle2D.Double(x, y - 6, SAMPLE, 12), colour)));
    }

    void addUpright(String label, Pen pen) {
        entries.add(
                new Entry(label, false, (x, y) -> sheet.line(x + SAMPLE / 2.0, y - 7, x + SAMPLE / 2.0, y + 7, pen)));
    }

    /** Draws the key on the line already begun, from {@code left}, if it fits there, and says whether it did. */
    boolean drawBeside(double left) {
        if (left + width(entries, entries.size()) > sheet.width()) {
            return false;
        }
        draw(entries, left);
        return true;
    }

    void draw() {
        if (entries.isEmpty()) {
            return;
        }
        if (!drawBeside(0)) {
            // The scenarios or categories get lines of their own.
            draw(entries.stream().filter(entry -> !entry.compared()).toList(), 0);
            draw(entries.stream().filter(Entry::compared).toList(), 0);
        }
        sheet.advance(9);
    }

    private void draw(List<Entry> entries, double left) {
        int rows = 1;
        int columns = entries.size();
        while (columns > 1 && width(entries, columns) > sheet.width()) {
            rows++;
            columns = (entries.size() + rows - 1) / rows;
        }
        double[] widths = columnWidths(entries, columns);
        for (int first = 0; first < entries.size(); first += columns) {
            double x = left;
            int most = 1;
            for (int i = first; i < Math.min(entries.size(), first + columns); i++) {
                List<String> lines = Sheet.TEXT.wrap(entries.get(i).label(), sheet.width() - INDENT);
                entries.get(i).sample().draw(x, sheet.top() + 1 + Sheet.TEXT.lineHeight() / 2);
                sheet.lines(lines, x + INDENT, sheet.top() + 1, Sheet.TEXT);
                most = Math.max(most, lines.size());
                x += widths[i - first];
            }
            sheet.advance(most * Sheet.TEXT.lineHeight() + 3);
        }
    }

    private static double width(List<Entry> entries, int columns) {
        return Arrays.stream(columnWidths(entries, columns)).sum() - GAP;
    }

    private static double[] columnWidths(List<Entry> entries, int columns) {
        double[] widths = new double[columns];
        for (int i = 0; i < entries.size(); i++) {
            widths[i % columns] = Math.max(widths[i % columns], entries.get(i).width() + GAP);
        }
        return widths;
    }

    private static boolean hasWash(Series series) {
        return series.mark() == Series.Mark.REGION
                || (series.mark() != Series.Mark.DOTS
                        && series.points().stream().anyMatch(SeriesMarks::hasInterval));
    }
}
