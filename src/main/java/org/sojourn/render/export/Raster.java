package org.sojourn.render.export;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Lettering;
import org.sojourn.render.draw.TextStyle;

/** Paints drawings as pixels. Each letter is filled once and then stamped, since letters are most of the work. */
public final class Raster {
    /** Letters start on thirds of a pixel, which keeps their spacing even. */
    private static final int PHASES = 3;

    private record Cast(Lettering.Glyph glyph, TextStyle style, int phase) {}

    private record Stamp(BufferedImage image, int left, int top) {}

    private final Map<Cast, Stamp> stamps = new HashMap<>();

    private BufferedImage canvas = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

    private final int dotsPerInch;
    private final double zoom;
    private final int leastHeight;

    public Raster(int dotsPerInch) {
        this(dotsPerInch, 0);
    }

    /** Knowing the tallest drawing to come saves outgrowing the canvas. */
    Raster(int dotsPerInch, double tallest) {
        this.dotsPerInch = dotsPerInch;
        zoom = dotsPerInch / 96.0;
        leastHeight = (int) (tallest * zoom);
    }

    /** A drawing that has its own ground, as PNG. One canvas serves in turn for all, since each takes 10 MB or more. */
    public byte[] png(Drawing drawing) {
        int width = (int) (drawing.width() * zoom);
        int height = (int) (drawing.height() * zoom);
        if (canvas.getWidth() != width || canvas.getHeight() < height) {
            canvas = new BufferedImage(width, Math.max(height, leastHeight), BufferedImage.TYPE_INT_RGB);
        }
        BufferedImage image = canvas.getSubimage(0, 0, width, height);
        paint(drawing, image);
        return Png.of(image, dotsPerInch);
    }

    private void paint(Drawing drawing, BufferedImage image) {
        Graphics2D shapes = smooth(image);
        shapes.scale(zoom, zoom);
        Graphics2D pixels = image.createGraphics();
        for (Drawing.Element element : drawing.elements()) {
            if (element instanceof Drawing.Fill fill) {
                // Smoothing would leave seams between tiles, and is slow over a large ground.
                shapes.setRenderingHint(
                        RenderingHints.KEY_ANTIALIASING,
                        isSquareCornered(fill.shape())
                                ? RenderingHints.VALUE_ANTIALIAS_OFF
                                : RenderingHints.VALUE_ANTIALIAS_ON);
                shapes.setColor(fill.colour());
                shapes.fill(fill.shape());
                shapes.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            } else if (element instanceof Drawing.Line line) {
                shapes.setColor(line.colour());
                shapes.setStroke(new BasicStroke(
                        line.width(),
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        line.dashes().length == 0 ? null : line.dashes(),
                        0));
                shapes.draw(line.shape());
            } else if (element instanceof Drawing.Dot dot) {
                shapes.setColor(dot.colour());
                shapes.fill(new Ellipse2D.Double(
                        dot.x() - dot.diameter() / 2, dot.y() - dot.diameter() / 2, dot.diameter(), dot.diameter()));
            } else if (element instanceof Drawing.Label label) {
                write(label, pixels);
            }
        }
        shapes.dispose();
        pixels.dispose();
    }

    private static boolean isSquareCornered(Shape shape) {
        double[] at = new double[6];
        for (PathIterator path = shape.getPathIterator(null, 0.1); !path.isDone(); path.next()) {
            double x = at[0];
            double y = at[1];
            if (path.currentSegment(at) == PathIterator.SEG_LINETO && at[0] != x && at[1] != y) {
                return false;
            }
        }
        return true;
    }

    private void write(Drawing.Label label, Graphics2D pixels) {
        TextStyle style = label.style();
        int baseline = (int) Math.round(label.y() * zoom);
        for (Lettering.Letter letter : Lettering.of(label.text(), style.face())) {
            int x = (int) Math.round((label.x() + letter.x() * style.size() / Lettering.EM) * zoom * PHASES);
            Stamp stamp =
                    stamps.computeIfAbsent(new Cast(letter.glyph(), style, Math.floorMod(x, PHASES)), this::stamp);
            pixels.drawImage(stamp.image(), Math.floorDiv(x, PHASES) + stamp.left(), baseline + stamp.top(), null);
        }
    }

    private Stamp stamp(Cast cast) {
        double scale = cast.style().size() * zoom / Lettering.EM;
        var outline = new AffineTransform(scale, 0, 0, scale, (double) cast.phase() / PHASES, 0)
                .createTransformedShape(cast.glyph().outline());
        var box = outline.getBounds();
        BufferedImage image = new BufferedImage(box.width + 1, box.height + 1, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = smooth(image);
        graphics.translate(-box.x, -box.y);
        graphics.setColor(cast.style().colour());
        graphics.fill(outline);
        graphics.dispose();
        return new Stamp(image, box.x, box.y);
    }

    private static Graphics2D smooth(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return graphics;
    }
}
