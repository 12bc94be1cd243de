package org.sojourn.analysis.incidence.model;

/** How the calendar trend continues after the study. */
public enum Trend {
    LINEAR,
    EXPONENTIAL,
    /** A {@link TrendLayer} takes the place of the regression's slope. */
    ADAPTIVE;

    /**
     * What the regression's slope makes of a rate some years after the origin. A falling trend is exponential, so no rate
     * goes negative.
     */
    public double factor(double slope, int years) {
        if (this == ADAPTIVE) {
            return 1;
        }
        return this == LINEAR && slope >= 0 ? 1 + slope * years : Math.exp(slope * years);
    }
}
