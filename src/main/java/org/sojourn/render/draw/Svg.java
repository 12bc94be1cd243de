package org.sojourn.render.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.StringJoiner;
import org.unbescape.xml.XmlEscape;

/** Writes a drawing as compact SVG: relative paths to a tenth of a pixel, like neighbours merged, and no ids. */
public final class Svg {
    private final StringBuilder out = new StringBuilder();
    private String openTag = "";
    private String closeTag = "";

    private Svg() {}

    /** An {@code svg} element. Whatever holds it gives the text alternative. */
    public static String of(Drawing drawing) {
        Svg svg = new Svg();
        drawing.elements().forEach(svg::add);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + number(drawing.width()) + " "
                + number(drawing.height()) + "\" aria-hidden=\"true\" font-family=\"" + Typeface.FAMILY
                + ",Arial,sans-serif\" stroke-linejoin=\"round\">" + svg.out + svg.closeTag + "</svg>";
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
                    .append(XmlEscape.escapeXml10Minimal(label.text()))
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
        return value % 10 == 0 ? Long.toString(value / 10) : Double.toString(value / 10.0);
    }
}
