package org.sojourn.analysis.incidence.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.registry.Range;

/**
 * Pearson's chi-square over its degrees of freedom. One case at an age where almost none are expected, such as an
 * infant's, can multiply it by a thousand; such ages are left out where they would more than double it.
 *
 * @param trimmed whether any were
 */
record Dispersion(double value, boolean trimmed) {
    /** Over all the years and regions of one age or band. */
    private static final double FEWEST_EXPECTED = 1;

    private static final double MOST_INFLUENCE = 2;

    /** Above this, intervals would be too narrow by a fifth or more. */
    private static final double EXCESSIVE = 1.5;

    /** {@code overAll} is that of all the rows, and {@code expected} has each row's fitted cases. */
    static Dispersion of(double overAll, List<Observation> rows, double[] expected, int parameters) {
        Map<Range, Double> byAge = new TreeMap<>();
        for (int i = 0; i < expected.length; i++) {
            byAge.merge(rows.get(i).cell().age(), expected[i], Double::sum);
        }
        byAge.values().removeIf(cases -> cases >= FEWEST_EXPECTED);
        double sum = 0;
        int kept = 0;
        for (int i = 0; i < expected.length; i++) {
            if (!byAge.containsKey(rows.get(i).cell().age())) {
                sum += Math.pow(rows.get(i).count().cases() - expected[i], 2) / expected[i];
                kept++;
            }
        }
        double without = kept > parameters ? sum / (kept - parameters) : Double.NaN;
        return overAll > EXCESSIVE && overAll > MOST_INFLUENCE * without
                ? new Dispersion(without, true)
                : new Dispersion(overAll, false);
    }

    boolean isExcessive() {
        return value > EXCESSIVE;
    }
}
