package org.sojourn.stats;

/**
 * A curve's survival by cubic Hermite interpolation, many times faster than its formula. It serves where one shape is
 * evaluated millions of times. The error is below 1e-7; where it would not be, the formula is used.
 */
public final class TabulatedCurve implements Curve {
    private static final double FIRST = -10;
    private static final double LAST = 4;
    private static final int NODES_PER_WIDTH = 24;
    private static final double NARROWEST = 0.1;

    private final Curve exact;
    private final double nodesPerUnit;
    private final int pieces;

    /** Four polynomial coefficients for each piece. */
    private final double[] cubics;

    public TabulatedCurve(Curve exact) {
        this.exact = exact;
        nodesPerUnit = NODES_PER_WIDTH / Math.min(1, exact.width());
        pieces = exact.width() > NARROWEST ? (int) ((LAST - FIRST) * nodesPerUnit) : 0;
        cubics = new double[4 * pieces];
        double value = exact.survival(FIRST);
        double slope = slopeAt(FIRST);
        for (int piece = 0; piece < pieces; piece++) {
            double end = FIRST + (piece + 1) / nodesPerUnit;
            double endValue = exact.survival(end);
            double endSlope = slopeAt(end);
            cubics[4 * piece] = value;
            cubics[4 * piece + 1] = slope;
            cubics[4 * piece + 2] = 3 * (endValue - value) - 2 * slope - endSlope;
            cubics[4 * piece + 3] = 2 * (value - endValue) + slope + endSlope;
            value = endValue;
            slope = endSlope;
        }
    }

    private double slopeAt(double z) {
        return -exact.density(z, new Slopes()).value() / nodesPerUnit;
    }

    @Override
    public double survival(double z) {
        double place = (z - FIRST) * nodesPerUnit;
        if (!(place >= 0 && place < pieces)) {
            return exact.survival(z);
        }
        int piece = (int) place;
        double x = place - piece;
        int at = 4 * piece;
        return cubics[at] + x * (cubics[at + 1] + x * (cubics[at + 2] + x * cubics[at + 3]));
    }

    @Override
    public Slopes survival(double z, Slopes into) {
        return exact.survival(z, into);
    }

    @Override
    public Slopes density(double z, Slopes into) {
        return exact.density(z, into);
    }

    @Override
    public double width() {
        return exact.width();
    }
}
