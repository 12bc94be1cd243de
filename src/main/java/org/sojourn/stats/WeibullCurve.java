package org.sojourn.stats;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;

/** S = exp(-H), with log H = k (z + log Γ(1 + 1/k)). */
final class WeibullCurve implements Curve {
    /** Above this log H, survival is zero in double precision and H would soon overflow. */
    private static final double LAST_LOG_HAZARD = 7;

    private final Jet shape;
    private final Jet shift;

    WeibullCurve(Jet logShape) {
        shape = logShape.exp();
        Jet x = logShape.times(-1).exp().plus(1);
        shift = x.through(LogGamma.value(x.value()), Digamma.value(x.value()), Trigamma.value(x.value()));
    }

    @Override
    public double survival(double z) {
        return Math.exp(-Math.exp(shape.value() * (z + shift.value())));
    }

    @Override
    public Jet survival(Jet z) {
        Jet logHazard = shape.times(z.plus(shift));
        double hazard = Math.exp(Math.min(logHazard.value(), LAST_LOG_HAZARD));
        double survival = Math.exp(-hazard);
        return logHazard.through(survival, -hazard * survival, hazard * survival * (hazard - 1));
    }

    @Override
    public Jet density(Jet z) {
        Jet logHazard = shape.times(z.plus(shift));
        return logHazard.value() > LAST_LOG_HAZARD
                ? Jet.ZERO
                : logHazard.minus(logHazard.exp()).exp().times(shape);
    }

    @Override
    public double width() {
        return 1 / shape.value();
    }
}
