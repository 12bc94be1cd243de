package org.sojourn.analysis.performance.model;

import java.util.List;
import org.sojourn.stats.Estimate;

/**
 * The units of one period around their pooled value (Spiegelhalter 2005).
 *
 * @param pooled P, over the funnel's units only
 * @param phi the mean square of the winsorised z scores
 * @param tau2 the variance between units on the transformed scale; 0 with fewer than {@link #FEWEST_TO_ADJUST}
 * @param size the number of units that it was fitted to, including any that are hidden
 */
public record Funnel(
        String period, IndicatorType type, double pooled, double phi, double tau2, List<Unit> units, int size) {
    public static final int FEWEST_TO_ADJUST = 5;

    /** The normal quantile of 0.999, for limits of 99.8%. */
    static final double Z = 3.090232306167813;

    public Funnel(String period, IndicatorType type, double pooled, double phi, double tau2, List<Unit> units) {
        this(period, type, pooled, phi, tau2, units, units.size());
    }

    public enum Signal {
        HIGH,
        LOW,
        NONE
    }

    /** One unit, with the adjusted limits at its denominator. */
    public record Unit(
            String unit,
            double numerator,
            double denominator,
            double z,
            double zAdjusted,
            double lower,
            double upper,
            Signal signal) {}

    /** P with the 99.8% limits that chance alone gives at a denominator. */
    public Estimate unadjustedLimits(double n) {
        return around(Z * Math.sqrt(1 / (4 * n)));
    }

    /** P with the 99.8% limits that also allow for the variance between units. */
    public Estimate adjustedLimits(double n) {
        return around(Z * Math.sqrt(1 / (4 * n) + tau2));
    }

    /** P with the range that holds the units' true values, to z standard deviations: how far they differ. */
    public Estimate spread(double z) {
        return around(z * Math.sqrt(tau2));
    }

    /** Whether there are too few units to adjust the limits, which may then be too narrow. */
    public boolean hasFewUnits() {
        return size < FEWEST_TO_ADJUST;
    }

    private Estimate around(double margin) {
        double centre = transform(type, pooled);
        return new Estimate(pooled, back(centre - margin), back(centre + margin));
    }

    static double transform(IndicatorType type, double p) {
        return type == IndicatorType.PROPORTION ? Math.asin(Math.sqrt(p)) : Math.sqrt(p);
    }

    private double back(double f) {
        double root =
                type == IndicatorType.PROPORTION ? Math.sin(Math.min(Math.PI / 2, Math.max(0, f))) : Math.max(0, f);
        return root * root;
    }
}
