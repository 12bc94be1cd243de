package org.sojourn.render.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.sojourn.render.draw.Drawing;

/** The inside of one panel, as a JFreeChart plot. All coordinates are places on its two rulers. */
final class Plot {
    private final Ruler x;
    private final Ruler y;
    private final Rectangle area;
    private final DefaultXYDataset dataset = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    private final List<Drawing.Fill> arrows = new ArrayList<>();

    Plot(Ruler x, Ruler y, Rectangle area) {
        this.x = x;
        this.y = y;
        this.area = area;
        renderer.setDrawSeriesLineAsPath(true); // Otherwise each segment restarts the dash.
        renderer.setDrawOutlines(false);
        if (x.hasReference()) {
            upright(0, Pen.REFERENCE);
        }
        if (y.hasReference()) {
            line(List.of(new Point2D.Double(x.lower(), 0), new Point2D.Double(x.upper(), 0)), Pen.REFERENCE);
        }
    }

    /** Fills a shape behind all lines and dots. */
    void fill(Shape shape, Color colour) {
        renderer.addAnnotation(new XYShapeAnnotation(shape, null, null, colour), Layer.BACKGROUND);
    }

    void fill(List<Point2D> corners, Color colour) {
        if (corners.size() > 2) {
            Path2D outline = new Path2D.Double();
            outline.moveTo(corners.get(0).getX(), corners.get(0).getY());
            corners.stream().skip(1).forEach(corner -> outline.lineTo(corner.getX(), corner.getY()));
            outline.closePath();
            fill(outline, colour);
        }
    }

    void upright(double place, Pen pen) {
        line(List.of(new Point2D.Double(place, y.lower()), new Point2D.Double(place, y.upper())), pen);
    }

    void line(List<Point2D> points, Pen pen) {
        int series = add(points, pen);
        renderer.setSeriesShapesVisible(series, false);
    }

    void dots(List<Point2D> points, Pen pen, double diameter) {
        int series = add(points, pen);
        renderer.setSeriesLinesVisible(series, false);
        renderer.setSeriesShape(series, pen.symbol(0, 0, diameter));
    }

    /** A straight interval, with an arrow at each end that lies beyond the plot. */
    void interval(Point2D from, Point2D to, Pen pen) {
        line(List.of(pinned(from), pinned(to)), pen);
        arrowIfBeyond(from, pen);
        arrowIfBeyond(to, pen);
    }

    /** Points to a place that is off the plot, and says whether it is. */
    boolean arrowIfBeyond(Point2D point, Pen pen) {
        Point2D edge = pinned(point);
        double dx = beyond(point.getX(), x);
        double dy = -beyond(point.getY(), y);
        if (dx == 0 && dy == 0) {
            return false;
        }
        double tipX = x.across(edge.getX(), area) + dx;
        double tipY = y.up(edge.getY(), area) + dy;
        Path2D head = new Path2D.Double();
        head.moveTo(tipX, tipY);
        head.lineTo(tipX - 6 * dx + 3 * dy, tipY - 6 * dy + 3 * dx);
        head.lineTo(tipX - 6 * dx - 3 * dy, tipY - 6 * dy - 3 * dx);
        head.closePath();
        arrows.add(new Drawing.Fill(head, pen.colour()));
        return true;
    }

    private static double beyond(double place, Ruler ruler) {
        double share = ruler.share(place);
        return share > 1 + 1e-6 ? 1 : share < -1e-6 ? -1 : 0;
    }

    Point2D pinned(Point2D point) {
        return new Point2D.Double(x.pin(point.getX()), y.pin(point.getY()));
    }

    /** Draws the plot, with grid lines across it at the ticks of the axes named. */
    void draw(Sheet sheet, boolean xGrid, boolean yGrid) {
        XYPlot plot = new XYPlot(dataset, new RulerAxis(x), new RulerAxis(y), renderer);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setDomainGridlinesVisible(xGrid);
        plot.setDomainGridlinePaint(Pen.GRID.colour());
        plot.setDomainGridlineStroke(Pen.GRID.stroke());
        plot.setRangeGridlinesVisible(yGrid);
        plot.setRangeGridlinePaint(Pen.GRID.colour());
        plot.setRangeGridlineStroke(Pen.GRID.stroke());
        plot.draw(new Recorder(sheet, area), new Rectangle(area), null, null, null);
        arrows.forEach(sheet::add);
        sheet.ticksBelow(x, area);
    }

    private int add(List<Point2D> points, Pen pen) {
        int series = dataset.getSeriesCount();
        double[][] values = new double[2][points.size()];
        for (int i = 0; i < points.size(); i++) {
            values[0][i] = x.pin(points.get(i).getX());
            values[1][i] = y.pin(points.get(i).getY());
        }
        dataset.addSeries(series, values);
        renderer.setSeriesPaint(series, pen.colour());
        renderer.setSeriesStroke(series, pen.stroke());
        return series;
    }

    /** Gives the plot a ruler's limits and ticks, and takes no room. */
    private static final class RulerAxis extends NumberAxis {
        private static final long serialVersionUID = 1;
        private final transient Ruler ruler;

        RulerAxis(Ruler ruler) {
            this.ruler = ruler;
            setRange(ruler.lower(), ruler.upper());
            setVisible(false);
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return ruler.ticks().stream()
                    .map(tick -> new NumberTick(tick.place(), tick.label(), TextAnchor.CENTER, TextAnchor.CENTER, 0))
                    .toList();
        }
    }
}
