package org.sojourn.analysis.lifetime.model;

import java.util.Locale;

/** The four unknowns of the natural history. */
public enum TumourParameter {
    /** Mean years for which a cancer is detectable while early. */
    EARLY_SOJOURN("earlySojourn", 2, 0.02, 50),
    /** Mean years for which a late cancer is detectable while late. */
    LATE_SOJOURN("lateSojourn", 1, 0.02, 50),
    /** The chance that a screen finds a detectable tumour. */
    SENSITIVITY("sensitivity", 0.8, 0.01, 1),
    /** Tumours that never surface, for each one that does. */
    INDOLENT("indolent", 0.05, 0, 20);

    /** Above these standard errors, a sojourn is not known within a factor of 7 either way, nor a share within 1. */
    private static final double LARGEST_LOG_ERROR = 1;

    private static final double LARGEST_ERROR = 0.5;
    private static final double AT_LIMIT = 1e-6;

    private final String setting;
    private final double start;
    private final double lowest;
    private final double highest;

    TumourParameter(String setting, double start, double lowest, double highest) {
        this.setting = setting;
        this.start = start;
        this.lowest = lowest;
        this.highest = highest;
    }

    /** Its name in tables. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its name under {@code given}. */
    public String setting() {
        return setting;
    }

    public double lowest() {
        return lowest;
    }

    public double highest() {
        return highest;
    }

    double start() {
        return start;
    }

    private boolean isSojourn() {
        return this == EARLY_SOJOURN || this == LATE_SOJOURN;
    }

    /** On the scale of the fit, which is logarithmic for the sojourns. */
    double scaled(double value) {
        return isSojourn() ? Math.log(value) : value;
    }

    /** Its own value, among all four on the scale of the fit. */
    double in(double[] point) {
        return isSojourn() ? Math.exp(point[ordinal()]) : point[ordinal()];
    }

    double limited(double scaled) {
        return Math.max(scaled(lowest), Math.min(scaled(highest), scaled));
    }

    boolean isAtLimit(double scaled) {
        return scaled < scaled(lowest) + AT_LIMIT || scaled > scaled(highest) - AT_LIMIT;
    }

    /** Only two of the limits are answers: a sensitivity of 1, and no indolent tumours. */
    boolean isIdentified(double scaled, double standardError) {
        boolean natural = this == SENSITIVITY ? scaled > start : this == INDOLENT && scaled < start;
        return (natural || !isAtLimit(scaled)) && standardError < (isSojourn() ? LARGEST_LOG_ERROR : LARGEST_ERROR);
    }
}
