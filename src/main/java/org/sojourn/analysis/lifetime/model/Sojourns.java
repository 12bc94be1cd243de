package org.sojourn.analysis.lifetime.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.registry.Range;

/**
 * One natural history, on the model's clock. In the year of age x, cancers surface at x + 1/4 and x + 3/4, which are the
 * steps 2x and 2x + 1, and a screen falls between them.
 */
record Sojourns(int fromAge, List<Pace> paces, double sensitivity, double indolent) {
    /** Life is followed up to this birthday. */
    static final int END = 101;

    static final int STEPS = 2 * END;
    static final double QUARTER = 0.25;

    /**
     * What a tumour was a quarter of a year ago. Sojourns are exponential, so these chances chain over any time.
     *
     * @param ages at which the cancers of this pace would surface
     * @param early that an early tumour was already detectable
     * @param late that a late one was already late
     * @param lateFromEarly that a late one was detectable, and still early
     */
    record Pace(BitSet ages, double early, double late, double lateFromEarly) {
        static Pace of(BitSet ages, double earlyMean, double lateMean) {
            double late = Math.exp(-QUARTER / lateMean);
            // m1 (exp(-d/m1) - exp(-d/m2)) / (m1 - m2), in a form that holds where the means meet.
            double gap = QUARTER / lateMean - QUARTER / earlyMean;
            return new Pace(
                    ages,
                    Math.exp(-QUARTER / earlyMean),
                    late,
                    QUARTER / lateMean * late * (gap == 0 ? 1 : Math.expm1(gap) / gap));
        }
    }

    /** {@code point} holds the parameters in their order, each {@link TumourParameter#scaled}. */
    static Sojourns at(double[] point, int fromAge, Map<Range, Double> factors) {
        Map<Double, BitSet> agesByFactor = new TreeMap<>();
        for (int age = fromAge; age < END; age++) {
            double factor = 1;
            for (Map.Entry<Range, Double> entry : factors.entrySet()) {
                factor = entry.getKey().contains(age) ? entry.getValue() : factor;
            }
            agesByFactor.computeIfAbsent(factor, absent -> new BitSet()).set(age);
        }
        List<Pace> paces = new ArrayList<>();
        agesByFactor.forEach((factor, ages) -> paces.add(Pace.of(
                ages,
                factor * TumourParameter.EARLY_SOJOURN.in(point),
                factor * TumourParameter.LATE_SOJOURN.in(point))));
        return new Sojourns(
                fromAge, List.copyOf(paces), TumourParameter.SENSITIVITY.in(point), TumourParameter.INDOLENT.in(point));
    }
}
