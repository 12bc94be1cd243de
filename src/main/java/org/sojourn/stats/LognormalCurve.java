package org.sojourn.stats;

import org.apache.commons.numbers.gamma.Erfc;

/** S = 1 - Φ(w), with w = z / k + k / 2. */
final class LognormalCurve implements Curve {
    private static final double SQRT_TWO = Math.sqrt(2);
    private static final double LOG_SQRT_TWO_PI = Math.log(2 * Math.PI) / 2;

    private final double logShape;
    private final double shape;

    LognormalCurve(double logShape) {
        this.logShape = logShape;
        shape = Math.exp(logShape);
    }

    private Slopes standardised(double z, Slopes into) {
        double w = z / shape + shape / 2;
        return into.set(w, 1 / shape, shape - w, 0, -1 / shape, w);
    }

    @Override
    public double survival(double z) {
        return Erfc.value((z / shape + shape / 2) / SQRT_TWO) / 2;
    }

    @Override
    public Slopes survival(double z, Slopes into) {
        double w = standardised(z, into).value();
        double density = Math.exp(-w * w / 2 - LOG_SQRT_TWO_PI);
        return into.through(survival(z), -density, w * density);
    }

    @Override
    public Slopes density(double z, Slopes into) {
        double w = standardised(z, into).value();
        return into.through(-w * w / 2 - LOG_SQRT_TWO_PI, -w, -1).expWithShape(-1, logShape);
    }

    @Override
    public double width() {
        return shape;
    }
}
