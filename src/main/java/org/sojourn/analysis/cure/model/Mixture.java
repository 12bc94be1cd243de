package org.sojourn.analysis.cure.model;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.sojourn.stats.Curve;
import org.sojourn.stats.Logistic;

/** One profile's survival: S(t) = P + (1 - P) Su(t). */
public record Mixture(double logOddsCured, double logMean, Curve curve) {
    /** Cure is reached where survival is this close to the cured fraction. */
    private static final double CURE_MARGIN = 0.01;

    private static final double FURTHEST_LOG_TIME = 200;
    private static final double ACCURACY = 1e-15;
    private static final int MOST_EVALUATIONS = 10_000;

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
        UnivariateFunction excess = logTime -> uncured() * curve.survival(logTime) - CURE_MARGIN;
        // The extreme shape of an unidentified fit can put the root beyond either end.
        if (!(excess.value(-FURTHEST_LOG_TIME) > 0)) {
            return Math.exp(logMean - FURTHEST_LOG_TIME);
        }
        if (excess.value(FURTHEST_LOG_TIME) > 0) {
            return Math.exp(logMean + FURTHEST_LOG_TIME);
        }
        BrentSolver solver = new BrentSolver(ACCURACY, ACCURACY, 0);
        return Math.exp(logMean + solver.solve(MOST_EVALUATIONS, excess, -FURTHEST_LOG_TIME, FURTHEST_LOG_TIME));
    }

    /** With u added to the log odds of cure and v to the log mean. */
    public Mixture shifted(double u, double v) {
        return new Mixture(logOddsCured + u, logMean + v, curve);
    }
}
