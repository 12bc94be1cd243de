package org.sojourn.analysis.performance.model;

/**
 * What a result is of. {@link #ALL} marks a total: {@code by} and {@code level} are both so or neither, and the period
 * is so only without a period column. No unit or level of a file has that name, and {@link #UNKNOWN} is always the
 * group of missing and unlisted values.
 */
public record Place(String period, String unit, String by, String level) {
    public static final String ALL = "all";
    public static final String UNKNOWN = "unknown";

    /** A unit, or the programme, without a breakdown. */
    public static Place of(String period, String unit) {
        return new Place(period, unit, ALL, ALL);
    }

    public boolean isProgramme() {
        return unit.equals(ALL);
    }

    public boolean isBreakdown() {
        return !by.equals(ALL);
    }

    public Place inPeriod(String other) {
        return new Place(other, unit, by, level);
    }
}
