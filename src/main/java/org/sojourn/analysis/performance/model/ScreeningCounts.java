package org.sojourn.analysis.performance.model;

import java.util.List;
import java.util.Map;

/**
 * The screening files, added up. Nothing is rounded yet.
 *
 * @param levels in order, for each of {@code by}, and for deprivation and age where a method needs them
 * @param steps the cascade, each as an indicator over the first
 */
public record ScreeningCounts(
        PerformanceSettings settings,
        List<String> periods,
        List<String> units,
        Map<String, List<String>> levels,
        List<Counted> indicators,
        List<Counted> steps) {
    public static final String AGE = "age";

    /** A numerator and its denominator. */
    public record Fraction(double x, double n) {
        public static final Fraction EMPTY = new Fraction(0, 0);

        public Fraction plus(Fraction other) {
            return new Fraction(x + other.x, n + other.n);
        }

        public double value() {
            return x / n;
        }
    }

    /**
     * An indicator's counts at each place that has rows, totals included.
     *
     * @param byAge the same within each age group that the settings have a weight for
     */
    public record Counted(
            Indicator indicator,
            Map<Place, Fraction> fractions,
            List<Map<Place, Fraction>> byAge,
            List<Omission> omissions,
            List<String> skipped) {}
}
