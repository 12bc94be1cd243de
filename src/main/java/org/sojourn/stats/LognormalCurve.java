package org.sojourn.stats;

import org.apache.commons.numbers.gamma.Erfc;

/** S = 1 - Φ(w), with w = z / k + k / 2. */
final class LognormalCurve implements Curve {
    private static final double SQRT_TWO = Math.sqrt(2);
    private static final double SQRT_TWO_PI = Math.sqrt(2 * Math.PI);

    private final Jet inverseShape;
    private final Jet halfShape;

    LognormalCurve(Jet logShape) {
        inverseShape = logShape.times(-1).exp();
        halfShape = logShape.exp().times(0.5);
    }

    @Override
    public double survival(double z) {
        return upperTail(z * inverseShape.value() + halfShape.value());
    }

    @Override
    public Jet survival(Jet z) {
        Jet standard = z.times(inverseShape).plus(halfShape);
        double w = standard.value();
        double density = normalDensity(w);
        return standard.through(upperTail(w), -density, w * density);
    }

    @Override
    public Jet density(Jet z) {
        Jet standard = z.times(inverseShape).plus(halfShape);
        double w = standard.value();
        double density = normalDensity(w);
        return standard.through(density, -w * density, (w * w - 1) * density).times(inverseShape);
    }

    @Override
    public double width() {
        return 2 * halfShape.value();
    }

    private static double upperTail(double w) {
        return Erfc.value(w / SQRT_TWO) / 2;
    }

    private static double normalDensity(double w) {
        return Math.exp(-w * w / 2) / SQRT_TWO_PI;
    }
}
