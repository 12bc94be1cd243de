package org.sojourn.analysis.incidence.model;

/** How the calendar trend continues after the study. */
public enum Trend {
    LINEAR,
    EXPONENTIAL;

    /** The factor on the rate some years after the origin. A falling trend is exponential, so no rate goes negative. */
    public double factor(double slope, int years) {
        return this == LINEAR && slope >= 0 ? 1 + slope * years : Math.exp(slope * years);
    }
}
