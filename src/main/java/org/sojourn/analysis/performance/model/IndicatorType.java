package org.sojourn.analysis.performance.model;

/** Whether a numerator is part of its denominator (binomial), or a count of events over an exposure (Poisson). */
public enum IndicatorType {
    PROPORTION,
    RATIO;

    /** Of one observation, at a value of the indicator. */
    double variance(double p) {
        return this == PROPORTION ? p * (1 - p) : p;
    }
}
