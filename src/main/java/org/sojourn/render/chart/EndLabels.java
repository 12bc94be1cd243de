package org.sojourn.render.chart;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.render.draw.Theme;

/** Names lines at their right-hand ends, moving the names apart where the lines end close together. */
final class EndLabels {
    /** The room for the short line from a line's end to its name. */
    static final int LEADER = 18;

    static final double PITCH = 12.5;

    private record End(Series series, double x, double y) {}

    private EndLabels() {}

    static Optional<Point> end(Series series) {
        return series.points().stream().filter(SeriesMarks::drawable).max(Comparator.comparingDouble(Point::x));
    }

    static void draw(Sheet sheet, List<Series> lines, Ruler x, Ruler y, Rectangle area, Theme theme) {
        List<End> ends = new ArrayList<>();
        for (Series series : lines) {
            end(series)
                    .ifPresent(point -> ends.add(new End(
                            series, x.across(x.pin(x.place(point.x())), area), y.up(y.pin(y.place(point.y())), area))));
        }
        ends.sort(Comparator.comparingDouble(End::y));
        double[] heights = spread(ends.stream().mapToDouble(End::y).toArray(), area.y, area.getMaxY() - 3);
        for (int i = 0; i < heights.length; i++) {
            End end = ends.get(i);
            Pen pen = Pen.of(end.series().ink(), theme);
            sheet.line(end.x() + 2, end.y(), area.getMaxX() + LEADER - 3, heights[i], pen.undashed(0.6f));
            sheet.text(
                    end.series().label().toString(),
                    area.getMaxX() + LEADER,
                    heights[i],
                    Sheet.TEXT.in(pen.textColour()));
        }
    }

    /** The heights nearest to the ascending ones wanted that are a line apart: crowded neighbours pool and centre. */
    static double[] spread(double[] wanted, double top, double bottom) {
        int count = wanted.length;
        double[] start = new double[count];
        for (int i = 0; i < count; i++) {
            int first = i;
            double sum = wanted[i] - i * PITCH;
            while (first > 0 && start[first - 1] > sum / (i - first + 1)) {
                sum += start[--first];
            }
            Arrays.fill(start, first, i + 1, sum / (i - first + 1));
        }
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.max(top, Math.min(bottom - (count - 1) * PITCH, start[i])) + i * PITCH)
                .toArray();
    }
}
