package org.sojourn.stats;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.numbers.gamma.InverseErf;

/** The level of two-sided intervals. */
public record Confidence(double level) {
    public Confidence {
        if (!(level > 0 && level < 1)) {
            throw new IllegalArgumentException("a confidence level lies between 0 and 1, not " + level);
        }
    }

    /** The standard normal quantile: 1.96 at 0.95. */
    public double z() {
        return Math.sqrt(2) * InverseErf.value(level);
    }

    /** The probability left out at each end. */
    public double tail() {
        return (1 - level) / 2;
    }

    double chiSquare(int degreesOfFreedom) {
        return new ChiSquaredDistribution(null, degreesOfFreedom).inverseCumulativeProbability(level);
    }

    public Estimate wald(double value, double standardError) {
        double margin = z() * standardError;
        return new Estimate(value, value - margin, value + margin);
    }

    /** Observed over expected events: Wald on the log scale, or the exact upper limit where there are none. */
    public Estimate ratio(double observed, double expected) {
        if (!(expected > 0)) {
            return Estimate.NONE;
        }
        if (observed == 0) {
            return new Estimate(0, 0, -Math.log(tail()) / expected);
        }
        return wald(Math.log(observed / expected), 1 / Math.sqrt(observed)).map(Math::exp);
    }
}
