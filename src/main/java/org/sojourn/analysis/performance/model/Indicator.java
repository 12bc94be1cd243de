package org.sojourn.analysis.performance.model;

import org.jspecify.annotations.Nullable;

/**
 * One count over another.
 *
 * @param label the user's own, if given
 * @param fromPreset whether the preset has an indicator of this name, and so words for it
 * @param numerator the name of a count, as is the denominator
 * @param per the scale of documents and of the two levels; estimates ignore it
 * @param expectedCases whether background incidence has turned the denominator's person-years into expected cases
 * @param excludesMissing whether rows that lack a tested value are dropped from both counts
 */
public record Indicator(
        String name,
        @Nullable String label,
        boolean fromPreset,
        String numerator,
        String denominator,
        IndicatorType type,
        double per,
        @Nullable NumberRange acceptable,
        @Nullable NumberRange desirable,
        boolean expectedCases,
        boolean excludesMissing) {
    public boolean isProportion() {
        return type == IndicatorType.PROPORTION;
    }

    public boolean hasLevels() {
        return acceptable != null || desirable != null;
    }

    /** Null without levels, or without a denominator. */
    public @Nullable Rating rate(double x, double n) {
        if (!hasLevels() || !(n > 0)) {
            return null;
        }
        if (desirable != null && desirable.holds(x, per, n)) {
            return Rating.DESIRABLE;
        }
        return acceptable != null && acceptable.holds(x, per, n) ? Rating.ACCEPTABLE : Rating.UNMET;
    }
}
