package org.sojourn.render.chart;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.sojourn.document.Point;
import org.sojourn.document.Series;

/** Turns a series into a plot's lines, washes and dots. */
record SeriesMarks(Plot plot, Ruler x, Ruler y, double dotSize) {
    void add(Series series, Pen pen) {
        List<Point> placed = series.points().stream()
                .map(p -> new Point(x.place(p.x()), y.place(p.y()), y.place(p.lower()), y.place(p.upper())))
                .toList();
        switch (series.mark()) {
            case DOTS, NAMED_DOT -> dots(placed, pen);
            case REGION -> region(placed, pen);
            case LINE, STEPS, LAYER -> {
                for (List<Point> run : runs(placed, SeriesMarks::drawable)) {
                    if (run.size() == 1) {
                        dots(run, pen);
                    } else {
                        line(series.mark() == Series.Mark.STEPS ? stepped(run) : run, pen, pen.wash(series.mark()));
                    }
                }
            }
        }
    }

    private void line(List<Point> points, Pen pen, Color wash) {
        for (List<Point> run : runs(points, SeriesMarks::hasInterval)) {
            List<Point2D> outline = new ArrayList<>();
            run.forEach(point -> outline.add(new Point2D.Double(point.x(), finite(point.upper()))));
            for (int i = run.size() - 1; i >= 0; i--) {
                outline.add(new Point2D.Double(run.get(i).x(), finite(run.get(i).lower())));
            }
            plot.fill(outline, wash);
        }
        plot.line(points.stream().map(SeriesMarks::centre).toList(), pen);
    }

    private void region(List<Point> points, Pen pen) {
        List<Point2D> outline = new ArrayList<>();
        points.stream().filter(SeriesMarks::drawable).forEach(point -> outline.add(centre(point)));
        if (outline.stream().distinct().count() < 2) {
            dots(points, pen);
            return;
        }
        plot.fill(outline, pen.wash());
        outline.add(outline.get(0));
        plot.line(outline, pen);
    }

    private void dots(List<Point> points, Pen pen) {
        List<Point2D> centres = new ArrayList<>();
        for (Point point : points) {
            if (!Double.isFinite(point.x()) || Double.isNaN(point.y())) {
                continue;
            }
            if (hasInterval(point)) {
                plot.interval(
                        new Point2D.Double(point.x(), point.lower()),
                        new Point2D.Double(point.x(), point.upper()),
                        pen.undashed(0.9f));
            }
            if (!plot.arrowIfBeyond(centre(point), pen)) {
                centres.add(centre(point));
            }
        }
        plot.dots(centres, pen, points.size() <= 8 ? dotSize + 1.4 : points.size() > 150 ? dotSize - 1 : dotSize);
    }

    /** Brings a band's edge in from infinity, but leaves it far enough out to keep its slope. */
    private double finite(double place) {
        double far = 20 * (y.upper() - y.lower());
        return Math.max(y.lower() - far, Math.min(y.upper() + far, place));
    }

    private static List<Point> stepped(List<Point> points) {
        List<Point> corners = new ArrayList<>();
        Point held = points.get(0);
        for (Point point : points) {
            corners.add(new Point(point.x(), held.y(), held.lower(), held.upper()));
            corners.add(point);
            held = point;
        }
        return corners;
    }

    /** The unbroken stretches of points that pass a test. */
    private static List<List<Point>> runs(List<Point> points, Predicate<Point> test) {
        List<List<Point>> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= points.size(); i++) {
            if (i == points.size() || !test.test(points.get(i))) {
                if (i > start) {
                    runs.add(points.subList(start, i));
                }
                start = i + 1;
            }
        }
        return runs;
    }

    private static Point2D centre(Point point) {
        return new Point2D.Double(point.x(), point.y());
    }

    static boolean drawable(Point point) {
        return Double.isFinite(point.x()) && Double.isFinite(point.y());
    }

    static boolean hasInterval(Point point) {
        return !Double.isNaN(point.lower()) && !Double.isNaN(point.upper());
    }
}
