package org.sojourn.analysis.performance.model;

/**
 * Rows that an indicator could not use in full, over all periods and units.
 *
 * @param column the column whose value they lack
 * @param rows their number; each counts {@code count} times where the file has that column
 */
public record Omission(Kind kind, String column, double rows) {
    public enum Kind {
        /** They add to the denominator but lack a value that a condition tests, and stay in. */
        UNTESTED_KEPT,
        /** The same, dropped from both counts by {@code missing: exclude}. */
        UNTESTED_EXCLUDED,
        /** Left out: a number that the indicator adds up is missing. */
        NO_NUMBER,
        /** Left out: their age is missing, or has no background incidence. */
        NO_BACKGROUND
    }
}
