package org.sojourn.render.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;

/** A picture in CSS pixels from its top left corner. It is laid out once, then written as SVG or PNG, or into a PDF. */
public record Drawing(double width, double height, List<Element> elements, List<Frame> frames) {
    public Drawing(double width, double height, List<Element> elements) {
        this(width, height, elements, List.of());
    }

    /** Something painted over all that came before. */
    public sealed interface Element {
        Element moved(double right, double down);
    }

    /** The inside of a shape. */
    public record Fill(Shape shape, Color colour) implements Element {
        @Override
        public Element moved(double right, double down) {
            return new Fill(AffineTransform.getTranslateInstance(right, down).createTransformedShape(shape), colour);
        }
    }

    /** A line, solid when {@code dashes} is empty. */
    public record Line(Shape shape, Color colour, float width, float[] dashes) implements Element {
        @Override
        public Element moved(double right, double down) {
            return new Line(
                    AffineTransform.getTranslateInstance(right, down).createTransformedShape(shape),
                    colour,
                    width,
                    dashes);
        }
    }

    /** A filled circle. */
    public record Dot(double x, double y, double diameter, Color colour) implements Element {
        @Override
        public Element moved(double right, double down) {
            return new Dot(x + right, y + down, diameter, colour);
        }
    }

    /** One line of text, starting at {@code x} on the baseline {@code y}. */
    public record Label(String text, double x, double y, TextStyle style) implements Element {
        @Override
        public Element moved(double right, double down) {
            return new Label(text, x + right, y + down, style);
        }
    }
}
