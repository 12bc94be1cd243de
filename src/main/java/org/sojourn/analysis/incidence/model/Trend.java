package org.sojourn.analysis.incidence.model;

import java.util.List;

/** How the calendar trend continues after the study. */
public enum Trend {
    LINEAR,
    EXPONENTIAL,
    /** A {@link TrendLayer} takes the place of the regression's slope. */
    ADAPTIVE;

    /** The trends that tables set beside this one. Those of the papers' method keep to the papers' two. */
    public List<Trend> withAlternatives() {
        return this == ADAPTIVE ? List.of(values()) : List.of(LINEAR, EXPONENTIAL);
    }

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
