package org.sojourn.stats;

/**
 * A distribution of survival times, given by its mean E and a shape k. Each is a scale family, so a {@link Curve} for
 * one shape serves every mean.
 */
public enum Distribution {
    /** Shape k, scale E / k. */
    GAMMA,
    /** Shape k, scale E / Γ(1 + 1/k). */
    WEIBULL,
    /** Standard deviation k of the log, whose mean is log E - k² / 2. */
    LOGNORMAL,
    /** Mean E; the shape is ignored. */
    EXPONENTIAL;

    public boolean hasShape() {
        return this != EXPONENTIAL;
    }

    public Curve curve(double logShape) {
        return switch (this) {
            case GAMMA -> new GammaCurve(logShape);
            case WEIBULL -> new WeibullCurve(logShape);
            case LOGNORMAL -> new LognormalCurve(logShape);
            case EXPONENTIAL -> new WeibullCurve(0);
        };
    }
}
