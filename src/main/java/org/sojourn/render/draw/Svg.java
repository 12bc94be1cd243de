package org.sojourn.render.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.unbescape.xml.XmlEscape;

/** Writes a drawing as compact SVG: relative paths to a tenth of a pixel, like neighbours merged. */
public final class Svg {
    private static final Map<Lettering.Glyph, String> GLYPH_PATHS = new ConcurrentHashMap<>();

    private final StringBuilder out = new StringBuilder();
    private String openTag = "";
    private String closeTag = "";

    private Svg() {}

    /** An {@code svg} element without ids, for a page that has our fonts. Whatever holds it gives the text alternative. */
    public static String of(Drawing drawing) {
        Svg svg = new Svg();
        drawing.elements().forEach(svg::add);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + number(drawing.width()) + " "
                + number(drawing.height()) + "\" aria-hidden=\"true\" font-family=\"" + Typeface.FAMILY
                + ",Arial,sans-serif\" stroke-linejoin=\"round\">" + svg.out + svg.closeTag + "</svg>";
    }

    /**
     * A whole SVG file. Its letters are outlines, so it looks the same in every program, whatever fonts are installed.
     */
    public static String file(Drawing drawing, String title, String description) {
        Svg svg = new Svg();
        Map<Lettering.Glyph, Integer> glyphs = new LinkedHashMap<>();
        for (Drawing.Element element : drawing.elements()) {
            if (element instanceof Drawing.Label label) {
                svg.letter(label, glyphs);
            } else {
                svg.add(element);
            }
        }
        // Defined before they are used, for programs that read in one pass.
        StringBuilder defined = new StringBuilder();
        glyphs.forEach((glyph, id) -> {
            defined.append("<path id=\"g" + id + "\" d=\"")
                    .append(GLYPH_PATHS.computeIfAbsent(glyph, Svg::pathOf))
                    .append("\"/>");
        });
        String width = number(drawing.width());
        String height = number(drawing.height());
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\""
                + " xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" role=\"img\" stroke-linejoin=\"round\"><title>"
                + escape(title) + "</title><desc>" + escape(description) + "</desc><defs>" + defined + "</defs>"
                + svg.out + svg.closeTag
                + "</svg>\n";
    }

    private static String pathOf(Lettering.Glyph glyph) {
        Svg svg = new Svg();
        svg.trace(glyph.outline());
        return svg.out.toString();
    }

    private void letter(Drawing.Label label, Map<Lettering.Glyph, Integer> glyphs) {
        open("", "");
        out.append("<g aria-label=\"" + escape(label.text()) + "\""
                + paint("fill", label.style().colour()) + " transform=\"translate(" + number(label.x()) + " "
                + number(label.y()) + ") scale(" + (float) (label.style().size() / Lettering.EM) + ")\">");
        for (Lettering.Letter letter : Lettering.of(label.text(), label.style().face())) {
            glyphs.putIfAbsent(letter.glyph(), glyphs.size());
            out.append("<use xlink:href=\"#g" + glyphs.get(letter.glyph()) + "\" x=\"" + number(letter.x()) + "\"/>");
        }
        out.append("</g>");
    }

    private static String escape(String text) {
        return XmlEscape.escapeXml10Minimal(text);
    }

    private void add(Drawing.Element element) {
        if (element instanceof Drawing.Fill fill) {
            if (fill.colour().getAlpha() < 255) {
                open("", ""); // Translucent shapes darken where they overlap only if they stay apart.
            }
            openPath(paint("fill", fill.colour()));
            trace(fill.shape());
        } else if (element instanceof Drawing.Line line) {
            StringJoiner dashes = new StringJoiner(" ", " stroke-dasharray=\"", "\"").setEmptyValue("");
            for (float dash : line.dashes()) {
                dashes.add(number(dash));
            }
            openPath(stroke(line.colour(), line.width()) + dashes);
            trace(line.shape());
        } else if (element instanceof Drawing.Dot dot) {
            openPath(stroke(dot.colour(), dot.diameter()) + " stroke-linecap=\"round\"");
            out.append('M')
                    .append(number(dot.x()))
                    .append(' ')
                    .append(number(dot.y()))
                    .append("h0");
        } else if (element instanceof Drawing.Label label) {
            TextStyle style = label.style();
            String weight = style.face() == Typeface.REGULAR
                    ? ""
                    : " font-weight=\"" + style.face().weight() + "\"";
            open(
                    "<g font-size=\"" + number(style.size()) + "\"" + weight + paint("fill", style.colour()) + ">",
                    "</g>");
            out.append("<text x=\"" + number(label.x()) + "\" y=\"" + number(label.y()) + "\">")
                    .append(escape(label.text()))
                    .append("</text>");
        }
    }

    private void openPath(String attributes) {
        open("<path" + attributes + " d=\"", "\"/>");
    }

    private void open(String tag, String close) {
        if (!tag.equals(openTag)) {
            out.append(closeTag).append(tag);
            openTag = tag;
            closeTag = close;
        }
    }

    private void trace(Shape shape) {
        double[] at = new double[6];
        long lastX = 0;
        long lastY = 0;
        for (PathIterator path = shape.getPathIterator(null, 0.1); !path.isDone(); path.next()) {
            int segment = path.currentSegment(at);
            long x = Math.round(at[0] * 10);
            long y = Math.round(at[1] * 10);
            if (segment == PathIterator.SEG_CLOSE) {
                out.append('z');
            } else if (segment == PathIterator.SEG_MOVETO) {
                out.append('M').append(tenths(x)).append(' ').append(tenths(y));
            } else if (y == lastY) {
                out.append('h').append(tenths(x - lastX));
            } else if (x == lastX) {
                out.append('v').append(tenths(y - lastY));
            } else {
                out.append('l')
                        .append(tenths(x - lastX))
                        .append(y < lastY ? "" : " ")
                        .append(tenths(y - lastY));
            }
            lastX = x;
            lastY = y;
        }
    }

    private static String stroke(Color colour, double width) {
        return " fill=\"none\"" + paint("stroke", colour) + " stroke-width=\"" + number(width) + "\"";
    }

    private static String paint(String name, Color colour) {
        String opacity = colour.getAlpha() == 255
                ? ""
                : " " + name + "-opacity=\"" + Math.round(colour.getAlpha() / 2.55) / 100.0 + "\"";
        return " " + name + "=\"" + Theme.hex(colour) + "\"" + opacity;
    }

    private static String number(double value) {
        return tenths(Math.round(value * 10));
    }

    private static String tenths(long value) {
        return value % 10 == 0
                ? Long.toString(value / 10)
                : (value < 0 ? "-" : "") + Math.abs(value / 10) + "." + Math.abs(value % 10);
    }
}
