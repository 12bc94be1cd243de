package org.sojourn.analysis.cure.model;

import org.sojourn.stats.Curve;
import org.sojourn.stats.Logistic;

/** One profile's survival: S(t) = P + (1 - P) Su(t). */
public record Mixture(double logOddsCured, double logMean, Curve curve) {
    /** Cure is reached where survival is this close to the cured fraction. */
    private static final double CURE_MARGIN = 0.01;

    private static final double FURTHEST_LOG_TIME = 200;
    private static final int HALVINGS = 60;

    public double cured() {
        return Logistic.probability(logOddsCured);
    }

    public double uncured() {
        return Logistic.probability(-logOddsCured);
    }

    public double survival(double years) {
        return years <= 0 ? 1 : cured() + uncured() * curve.survival(Math.log(years) - logMean);
    }

    /** The time at which S(t) - P falls to {@link #CURE_MARGIN}; 0 where it starts there. */
    public double timeToCure() {
        if (uncured() <= CURE_MARGIN) {
            return 0;
        }
        double early = -FURTHEST_LOG_TIME;
        double late = FURTHEST_LOG_TIME;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (early + late) / 2;
            if (uncured() * curve.survival(middle) > CURE_MARGIN) {
                early = middle;
            } else {
                late = middle;
            }
        }
        return Math.exp(logMean + late);
    }

    /** With u added to the log odds of cure and v to the log mean. */
    public Mixture shifted(double u, double v) {
        return new Mixture(logOddsCured + u, logMean + v, curve);
    }
}
