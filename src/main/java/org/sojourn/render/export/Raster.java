package org.sojourn.render.export;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Lettering;
import org.sojourn.render.draw.TextStyle;

/** Paints drawings as pixels. Each letter is filled once and then stamped, since letters are most of the work. */
final class Raster {
    static final int DOTS_PER_INCH = 300;
    private static final double SCALE = DOTS_PER_INCH / 96.0;
    /** Letters start on thirds of a pixel, which keeps their spacing even. */
    private static final int PHASES = 3;

    private record Cast(Lettering.Glyph glyph, TextStyle style, int phase) {}

    private record Stamp(BufferedImage image, int left, int top) {}

    private final Map<Cast, Stamp> stamps = new HashMap<>();

    BufferedImage paint(Drawing drawing) {
        BufferedImage image = new BufferedImage(
                (int) (drawing.width() * SCALE), (int) (drawing.height() * SCALE), BufferedImage.TYPE_INT_RGB);
        Graphics2D shapes = smooth(image);
        shapes.scale(SCALE, SCALE);
        Graphics2D pixels = image.createGraphics();
        for (Drawing.Element element : drawing.elements()) {
            if (element instanceof Drawing.Fill fill) {
                // Smoothing would leave seams between tiles, and is slow over a large ground.
                shapes.setRenderingHint(
                        RenderingHints.KEY_ANTIALIASING,
                        fill.shape().contains(inset(fill.shape().getBounds2D()))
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
        return image;
    }

    private static Rectangle2D inset(Rectangle2D box) {
        return new Rectangle2D.Double(
                box.getX() + 0.01, box.getY() + 0.01, box.getWidth() - 0.02, box.getHeight() - 0.02);
    }

    private void write(Drawing.Label label, Graphics2D pixels) {
        TextStyle style = label.style();
        int baseline = (int) Math.round(label.y() * SCALE);
        for (Lettering.Letter letter : Lettering.of(label.text(), style.face())) {
            int x = (int) Math.round((label.x() + letter.x() * style.size() / Lettering.EM) * SCALE * PHASES);
            Stamp stamp =
                    stamps.computeIfAbsent(new Cast(letter.glyph(), style, Math.floorMod(x, PHASES)), Raster::stamp);
            pixels.drawImage(stamp.image(), Math.floorDiv(x, PHASES) + stamp.left(), baseline + stamp.top(), null);
        }
    }

    private static Stamp stamp(Cast cast) {
        double scale = cast.style().size() * SCALE / Lettering.EM;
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
