package org.sojourn.analysis.netsurvival.model;

import java.util.List;
import java.util.Map;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.stats.Confidence;

/**
 * Net survival by Pohar Perme's estimator, with the crude probabilities of death.
 *
 * @param rows for each group with time at risk, one for each tabulated year
 * @param curves from diagnosis, month by month, for each stage and each age group, with all levels together
 * @param splitsBands whether some case's band of age lies across two classes of the standard
 */
public record NetSurvival(
        NetSurvivalSettings settings, List<Row> rows, Map<NetGroup, List<NetValue>> curves, boolean splitsBands) {
    /** Estimates end before the first month with a smaller effective number at risk, (Σw)²/Σw². */
    public static final int LEAST_EFFECTIVE = 10;

    /**
     * A group at one of the tabulated years.
     *
     * @param classes the age classes left after pooling; empty unless the group is standardised
     */
    public record Row(NetGroup group, int years, NetValue value, List<Range> classes) {}

    /** The registry needs a life table, and cases with follow-up. */
    public static NetSurvival estimate(Registry registry, NetSurvivalSettings settings, Confidence confidence) {
        return new NetEstimator(registry, settings, confidence.z()).estimate();
    }

    /** A tabulated value, which does not exist where the group has no row. */
    public NetValue at(NetGroup group, int years) {
        return rows.stream()
                .filter(row -> row.years() == years && row.group().equals(group))
                .map(Row::value)
                .findFirst()
                .orElse(NetValue.none(12 * years, 0, 0));
    }
}
