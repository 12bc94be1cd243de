package org.sojourn.analysis.performance.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.stats.Estimate;

/**
 * Everything about one indicator.
 *
 * @param measurements in the order of period, unit (the programme first), breakdown (none first) and level
 * @param funnels in the order of the periods, for those that have one
 * @param trends the change from one period to the next, by unit, the programme first, for those that have one
 * @param skipped the breakdowns that it cannot have, because {@code data.eligible} lacks their columns
 */
public record IndicatorResult(
        Indicator indicator,
        Map<Place, Measurement> measurements,
        List<Funnel> funnels,
        Map<String, Estimate> trends,
        List<Inequality> inequalities,
        List<Omission> omissions,
        List<String> skipped) {

    /** The slope index, from the most deprived end to the least, and that over the groups' pooled value. */
    public record Inequality(String period, String unit, Estimate slope, Estimate relative) {}

    public @Nullable Measurement at(Place place) {
        return measurements.get(place);
    }

    /** A unit's or the programme's results without a breakdown, in the order of the periods. */
    public List<Measurement> series(String unit) {
        return measurements.values().stream()
                .filter(each ->
                        !each.place().isBreakdown() && each.place().unit().equals(unit))
                .toList();
    }

    /** The programme's last result with a denominator. */
    public @Nullable Measurement latest() {
        return series(Place.ALL).stream()
                .filter(each -> each.denominator() > 0)
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    public @Nullable Funnel funnel(String period) {
        return funnels.stream()
                .filter(each -> each.period().equals(period))
                .findFirst()
                .orElse(null);
    }
}
