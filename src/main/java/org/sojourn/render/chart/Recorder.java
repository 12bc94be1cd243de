package org.sojourn.render.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.Objects;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.sojourn.render.draw.Drawing;

/** Keeps the shapes that JFreeChart draws. It takes no text, which would start AWT's search for system fonts. */
final class Recorder extends AbstractGraphics2D {
    /** Corners closer together than this many pixels cannot be told apart. */
    private static final double GRAIN = 0.35;

    private final Sheet sheet;
    private final Rectangle area;

    Recorder(Sheet sheet, Rectangle area) {
        super(false);
        this.sheet = sheet;
        this.area = area;
        gc = new GraphicContext();
        setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    @Override
    public void draw(Shape shape) {
        BasicStroke stroke = (BasicStroke) getStroke();
        float[] dashes = Objects.requireNonNullElse(stroke.getDashArray(), new float[0]);
        sheet.add(new Drawing.Line(thinned(shape), (Color) getPaint(), stroke.getLineWidth(), dashes));
    }

    @Override
    public void fill(Shape shape) {
        Color colour = (Color) getPaint();
        Rectangle2D bounds = shape.getBounds2D();
        if (isCircle(shape)) {
            sheet.add(new Drawing.Dot(bounds.getCenterX(), bounds.getCenterY(), bounds.getWidth(), colour));
        } else if (colour.getAlpha() == 255 || area.contains(bounds)) {
            sheet.fill(thinned(shape), colour);
        } else {
            // Only washes are cut at the edge: a symbol that sits on it stays whole.
            Area inside = new Area(thinned(shape));
            inside.intersect(new Area(area));
            sheet.fill(inside, colour);
        }
    }

    /** Dots are the only curved shapes in our plots. */
    private static boolean isCircle(Shape shape) {
        PathIterator path = shape.getPathIterator(null);
        if (!path.isDone()) {
            path.next();
        }
        return !path.isDone() && path.currentSegment(new double[6]) == PathIterator.SEG_CUBICTO;
    }

    private static Shape thinned(Shape shape) {
        Path2D result = new Path2D.Double();
        double[] at = new double[6];
        for (PathIterator path = shape.getPathIterator(null, 0.1); !path.isDone(); path.next()) {
            int segment = path.currentSegment(at);
            if (segment == PathIterator.SEG_MOVETO) {
                result.moveTo(at[0], at[1]);
            } else if (segment == PathIterator.SEG_CLOSE) {
                result.closePath();
            } else if (result.getCurrentPoint().distance(at[0], at[1]) >= GRAIN) {
                result.lineTo(at[0], at[1]);
            }
        }
        return result;
    }

    @Override
    public void dispose() {}

    @Override
    public Graphics create() {
        throw shapesOnly();
    }

    @Override
    public void setXORMode(Color colour) {
        throw shapesOnly();
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        throw shapesOnly();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw shapesOnly();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw shapesOnly();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw shapesOnly();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw shapesOnly();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw shapesOnly();
    }

    @Override
    public void drawString(String text, float x, float y) {
        throw shapesOnly();
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        throw shapesOnly();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw shapesOnly();
    }

    private static UnsupportedOperationException shapesOnly() {
        return new UnsupportedOperationException("A plot may draw only shapes");
    }
}
