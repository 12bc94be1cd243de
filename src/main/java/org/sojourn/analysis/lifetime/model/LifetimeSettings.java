package org.sojourn.analysis.lifetime.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Range;
import org.sojourn.stats.Estimate;

/**
 * What to fit, and which policies to follow through a lifetime.
 *
 * @param attendance the share who have attended each round
 * @param neverAttend the share who never do
 * @param policies those named, then those of the search; at least one
 * @param given the parameters that are not fitted, with or without limits
 * @param sojournFactors multiply both sojourns of the cancers that would surface at these ages
 * @param discount per year, for costs and the frontier only
 * @param draws simulations for the intervals; with 0 there are none
 */
public record LifetimeSettings(
        double attendance,
        double neverAttend,
        List<Policy> policies,
        Map<TumourParameter, Estimate> given,
        Map<Range, Double> sojournFactors,
        @Nullable Trial trial,
        @Nullable Recall recall,
        @Nullable Costs costs,
        double discount,
        int draws) {

    /** An outside result: the ratio of deaths under a schedule, up to the end of {@code untilAge}. */
    public record Trial(Programme schedule, double attendance, int untilAge, Estimate ratio) {}

    /** False alarms per screen, at the first that a person attends and at later ones. */
    public record Recall(double first, double later) {}

    /**
     * The cost of each event.
     *
     * @param currency empty where none is named
     */
    public record Costs(
            double invitation,
            double screen,
            double falseAlarm,
            double earlyCase,
            double lateCase,
            double death,
            String currency) {}

    Uptake uptake() {
        return new Uptake(attendance, neverAttend);
    }
}
