package org.sojourn.document;

/** A plotted value. NaN limits mean no interval; a NaN {@code y} leaves a gap. */
public record Point(double x, double y, double lower, double upper) {
    public static Point of(double x, double y) {
        return new Point(x, y, Double.NaN, Double.NaN);
    }
}
