package org.sojourn.render.chart;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.render.draw.TextStyle;
import org.sojourn.render.draw.Theme;

/**
 * Writes names beside points, each in the nearest place that covers nothing. Earlier series choose first, and a name
 * that finds no place is left out.
 */
final class PointLabels {
    private static final double[] DISTANCES = {7, 16, 26, 38, 52, 70};

    /** Up and to the left first, where a curve of diminishing returns leaves room. */
    private static final int[][] DIRECTIONS = {{-1, -1}, {1, 1}, {0, -1}, {0, 1}, {-1, 0}, {1, 0}, {1, -1}, {-1, 1}};

    private static final double DOT = 6;

    private final Sheet sheet;
    private final Ruler x;
    private final Ruler y;
    private final Rectangle area;
    private final List<Shape> marks = new ArrayList<>();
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
        return new Point2D.Double(x.across(x.place(point.x()), area), y.up(y.place(point.y()), area));
    }

    private void avoid(Series series) {
        List<Point2D> places = places(series);
        for (int i = 0; i < places.size(); i++) {
            Point2D at = places.get(i);
            marks.add(
                    series.mark().isDots() || i == 0
                            ? new Rectangle2D.Double(at.getX() - DOT / 2, at.getY() - DOT / 2, DOT, DOT)
                            : new Line2D.Double(places.get(i - 1), at));
        }
    }

    private void write(String name, Point2D at, TextStyle style) {
        double width = style.width(name) + 4;
        double height = style.lineHeight();
        for (double distance : DISTANCES) {
            for (int[] direction : DIRECTIONS) {
                double step = distance / Math.hypot(direction[0], direction[1]);
                Point2D corner = new Point2D.Double(at.getX() + direction[0] * step, at.getY() + direction[1] * step);
                Rectangle2D box = new Rectangle2D.Double(
                        corner.getX() + (direction[0] - 1) * width / 2,
                        corner.getY() + (direction[1] - 1) * height / 2,
                        width,
                        height);
                Line2D leader = new Line2D.Double(at, corner);
                if (isFree(box, leader)) {
                    labels.add(box);
                    leaders.add(leader);
                    sheet.line(at.getX(), at.getY(), corner.getX(), corner.getY(), Pen.solid(style.colour(), 0.5f));
                    sheet.text(name, box.getX() + 2, box.getCenterY(), style);
                    return;
                }
            }
        }
    }

    private boolean isFree(Rectangle2D box, Line2D leader) {
        return area.contains(box)
                && labels.stream().noneMatch(other -> other.intersects(box) || other.intersectsLine(leader))
                && leaders.stream().noneMatch(other -> other.intersects(box) || other.intersectsLine(leader))
                && marks.stream().noneMatch(mark -> mark.intersects(box));
    }
}
