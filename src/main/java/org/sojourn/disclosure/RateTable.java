package org.sojourn.disclosure;

import java.util.BitSet;

/**
 * One count over another in each cell of a {@link Crossing}. A cell shows both or neither.
 *
 * @param proportion whether the numerator is part of the denominator, so that the rest is a count too
 * @param published the cells that have a result
 * @param hiddenBefore the cells that the last report hid, which stay hidden
 */
public record RateTable(Count numerator, Count denominator, boolean proportion, BitSet published, BitSet hiddenBefore) {
    /**
     * One of the two counts.
     *
     * @param name the same for counts of the same thing, even among different people
     * @param values exact, for each cell; NaN in a breakdown that the count does not have
     * @param before the exact values that the last report showed, and otherwise NaN
     * @param rounding the multiple that it is published as, halves up; 1 leaves it as it is
     */
    public record Count(String name, double[] values, double[] before, int rounding) {
        double rounded(double value) {
            return rounding == 1 ? value : Math.floor(value / rounding + 0.5) * rounding;
        }
    }

    /** Whether a cell has a count above zero and below the minimum, or is rounded to one. */
    boolean isSmall(double x, double n, int minimum) {
        return isSmall(x, minimum)
                || isSmall(n, minimum)
                || (proportion && isSmall(n - x, minimum))
                || isSmall(numerator.rounded(x), minimum)
                || isSmall(denominator.rounded(n), minimum);
    }

    private static boolean isSmall(double count, int minimum) {
        return count > 0 && count < minimum;
    }
}
