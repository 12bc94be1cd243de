package org.sojourn.stats;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;

/** S = exp(-H), with log H = k (z + shift) and shift = log Γ(1 + 1/k). */
final class WeibullCurve implements Curve {
    /** Above this log H, survival is zero in double precision and H would soon overflow. */
    private static final double LAST_LOG_HAZARD = 7;

    private final double logShape;
    private final double shape;
    private final double shift;

    /** The shift's first and second derivatives in the log shape. */
    private final double shiftSlope;

    private final double shiftCurvature;

    WeibullCurve(double logShape) {
        this.logShape = logShape;
        shape = Math.exp(logShape);
        double x = 1 + 1 / shape;
        shift = LogGamma.value(x);
        shiftSlope = -Digamma.value(x) / shape;
        shiftCurvature = Trigamma.value(x) / (shape * shape) - shiftSlope;
    }

    private Slopes logHazard(double z, Slopes into) {
        double value = shape * (z + shift);
        return into.set(
                value, shape, value + shape * shiftSlope, 0, shape, value + shape * (2 * shiftSlope + shiftCurvature));
    }

    @Override
    public double survival(double z) {
        return Math.exp(-Math.exp(shape * (z + shift)));
    }

    @Override
    public Slopes survival(double z, Slopes into) {
        double hazard = Math.exp(Math.min(logHazard(z, into).value(), LAST_LOG_HAZARD));
        double survival = Math.exp(-hazard);
        return into.through(survival, -hazard * survival, hazard * survival * (hazard - 1));
    }

    @Override
    public Slopes density(double z, Slopes into) {
        double logHazard = Math.min(logHazard(z, into).value(), LAST_LOG_HAZARD);
        double hazard = Math.exp(logHazard);
        return into.through(logHazard - hazard, 1 - hazard, -hazard).expWithShape(1, logShape);
    }

    @Override
    public double width() {
        return 1 / shape;
    }
}
