package org.sojourn.render.chart;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.render.draw.TextStyle;
import org.sojourn.render.draw.Theme;

/**
 * Writes names beside points, each in the nearest place that covers nothing. Earlier series choose first. A name that
 * finds no such place may lie on a line, on a white ground, but never on a dot or another name; failing that it is left
 * out.
 */
final class PointLabels {
    private static final double[] DISTANCES = {7, 16, 26, 38, 52, 70, 90};

    /** How many of the distances are better than covering a line. */
    private static final int NEAR = 5;

    /** Up and to the left first, where a curve of diminishing returns leaves room. */
    private static final int[][] DIRECTIONS = {{-1, -1}, {1, 1}, {0, -1}, {0, 1}, {-1, 0}, {1, 0}, {1, -1}, {-1, 1}};

    private static final double DOT = 6;
    private static final Color GROUND = new Color(255, 255, 255, 225);

    private final Sheet sheet;
    private final Ruler x;
    private final Ruler y;
    private final Rectangle area;
    private final List<Rectangle2D> dots = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();
    private final List<Rectangle2D> labels = new ArrayList<>();
    private final List<Line2D> leaders = new ArrayList<>();

    PointLabels(Sheet sheet, Ruler x, Ruler y, Rectangle area) {
        this.sheet = sheet;
        this.x = x;
        this.y = y;
        this.area = area;
    }

    void draw(List<Series> all, Theme theme) {
        List<Series> named = all.stream()
                .filter(series -> series.mark() == Series.Mark.NAMED_DOT)
                .toList();
        if (named.isEmpty()) {
            return;
        }
        all.forEach(this::avoid);
        for (Series series : named) {
            TextStyle style = Sheet.QUIET.in(Pen.of(series, theme).textColour());
            places(series).forEach(place -> write(series.label().toString(), place, style));
        }
    }

    private List<Point2D> places(Series series) {
        return series.points().stream()
                .filter(SeriesMarks::drawable)
                .map(this::place)
                .toList();
    }

    private Point2D place(Point point) {
        return new Point2D.Double(x.across(x.pin(x.place(point.x())), area), y.up(y.pin(y.place(point.y())), area));
    }

    private void avoid(Series series) {
        Point2D before = null;
        for (Point point : series.points()) {
            Point2D at = SeriesMarks.drawable(point) ? place(point) : null;
            if (at != null && series.mark().isDots()) {
                dots.add(new Rectangle2D.Double(at.getX() - DOT / 2, at.getY() - DOT / 2, DOT, DOT));
            } else if (at != null && before != null) {
                lines.add(new Line2D.Double(before, at));
            }
            before = at;
        }
    }

    /** A name goes on two lines, or more, before it goes on top of a line. */
    private void write(String name, Point2D at, TextStyle style) {
        List<String> wide = style.wrap(name, 0.9 * area.width);
        double longestWord = Arrays.stream(name.split(" ", -1))
                .mapToDouble(style::width)
                .max()
                .orElse(0);
        List<String> narrow =
                style.wrap(name, Math.min(0.9 * area.width, Math.max(longestWord, 0.6 * style.width(name))));
        for (boolean overLines : new boolean[] {false, true}) {
            for (double distance : overLines ? DISTANCES : Arrays.copyOf(DISTANCES, NEAR)) {
                if (write(wide, at, distance, style, overLines) || write(narrow, at, distance, style, overLines)) {
                    return;
                }
            }
        }
    }

    private boolean write(List<String> name, Point2D at, double distance, TextStyle style, boolean overLines) {
        double width = name.stream().mapToDouble(style::width).max().orElse(0) + 4;
        double height = name.size() * style.lineHeight();
        for (int[] direction : DIRECTIONS) {
            double step = distance / Math.hypot(direction[0], direction[1]);
            Point2D corner = new Point2D.Double(at.getX() + direction[0] * step, at.getY() + direction[1] * step);
            double left = corner.getX() + (direction[0] - 1) * width / 2;
            Rectangle2D box = new Rectangle2D.Double(
                    // Straight above or below its point, a name can slide along to stay in the plot.
                    direction[0] == 0 ? Math.max(area.x + 1, Math.min(area.getMaxX() - 1 - width, left)) : left,
                    corner.getY() + (direction[1] - 1) * height / 2,
                    width,
                    height);
            Line2D leader = new Line2D.Double(at, corner);
            if (isFree(box, leader) && (overLines || lines.stream().noneMatch(box::intersectsLine))) {
                labels.add(box);
                leaders.add(leader);
                if (overLines) {
                    sheet.fill(box, GROUND);
                }
                sheet.line(at.getX(), at.getY(), corner.getX(), corner.getY(), Pen.solid(style.colour(), 0.5f));
                sheet.lines(name, box.getX() + 2, box.getY(), style);
                return true;
            }
        }
        return false;
    }

    private boolean isFree(Rectangle2D box, Line2D leader) {
        return area.contains(box)
                && labels.stream().noneMatch(other -> other.intersects(box) || other.intersectsLine(leader))
                && leaders.stream().noneMatch(other -> other.intersects(box) || other.intersectsLine(leader))
                && dots.stream().noneMatch(box::intersects);
    }
}
