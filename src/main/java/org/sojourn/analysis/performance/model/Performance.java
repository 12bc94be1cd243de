package org.sojourn.analysis.performance.model;

import java.util.List;
import java.util.Map;

/**
 * How the programme ran.
 *
 * @param periods in order; only {@link Place#ALL} without a period column
 * @param numericPeriods whether all periods are numbers, so that a trend is per unit of them and not per position
 * @param units in order, {@link Place#UNKNOWN} last and without {@link Place#ALL}; empty without a unit column
 * @param levels likewise, for each of {@code by}
 * @param steps the counts of the cascade, in order; empty where there is none
 * @param cascade in the order of period, unit (the programme first) and step
 */
public record Performance(
        PerformanceSettings settings,
        List<String> periods,
        boolean numericPeriods,
        List<String> units,
        Map<String, List<String>> levels,
        List<IndicatorResult> indicators,
        List<String> steps,
        List<Step> cascade) {

    /**
     * A step of the cascade, computed as an indicator over the first.
     *
     * @param outOf the first step's count among the same rows
     */
    public record Step(String period, String unit, String step, double count, double outOf) {
        public double per1000() {
            return outOf > 0 ? 1000 * count / outOf : Double.NaN;
        }
    }
}
