package org.sojourn.analysis.netsurvival.model;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.registry.Range;

/**
 * What to estimate.
 *
 * @param years the whole years since diagnosis that are tabulated, ascending
 * @param by further columns of the cases, each taken separately
 * @param cohorts ranges of years of diagnosis
 * @param periods ranges of years of follow-up
 */
public record NetSurvivalSettings(
        List<Integer> years, List<String> by, List<Range> cohorts, List<Range> periods, AgeStandard standard) {
    public List<FollowUpWindow> windows() {
        return Stream.concat(
                        cohorts.stream().map(range -> new FollowUpWindow(FollowUpWindow.Approach.COHORT, range)),
                        periods.stream().map(range -> new FollowUpWindow(FollowUpWindow.Approach.PERIOD, range)))
                .toList();
    }

    public int lastYear() {
        return years.get(years.size() - 1);
    }
}
