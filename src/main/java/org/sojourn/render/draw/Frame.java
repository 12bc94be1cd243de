package org.sojourn.render.draw;

import java.awt.Rectangle;
import java.util.function.DoubleUnaryOperator;

/**
 * Where one panel of a chart lies in its drawing.
 *
 * @param panel its index in the chart
 * @param y in a forest plot, it places the rows by their index
 */
public record Frame(int panel, Rectangle area, Mapping x, Mapping y) {
    /**
     * How an axis turns values into pixels. One that lies beyond the axis goes to its end.
     *
     * @param span the axis's length in its own units
     */
    public record Mapping(DoubleUnaryOperator pixel, double span) {}
}
