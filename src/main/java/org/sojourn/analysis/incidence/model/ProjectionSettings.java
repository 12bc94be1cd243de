package org.sojourn.analysis.incidence.model;

import java.util.List;
import org.sojourn.programme.Scenario;

/**
 * What to project.
 *
 * @param changeYear the first year of the scenarios' policies
 * @param minimumCases a relative risk resting on fewer cases is projected as 1
 * @param scenarios at least one; the others are compared with the first
 */
public record ProjectionSettings(
        int changeYear,
        int targetYear,
        Trend trend,
        int trendOrigin,
        int minimumCases,
        List<Scenario> scenarios,
        Differences differences) {

    /** With pooled differences. */
    public ProjectionSettings(
            int changeYear, int targetYear, Trend trend, int trendOrigin, int minimumCases, List<Scenario> scenarios) {
        this(changeYear, targetYear, trend, trendOrigin, minimumCases, scenarios, Differences.POOLED);
    }

    /** The first scenario alone, under another trend. */
    ProjectionSettings firstUnder(Trend other) {
        return new ProjectionSettings(
                changeYear, targetYear, other, trendOrigin, minimumCases, scenarios.subList(0, 1));
    }
}
