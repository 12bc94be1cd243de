package org.sojourn.analysis.lifetime.model;

import java.util.Comparator;
import java.util.List;
import org.sojourn.stats.Estimate;

/**
 * One policy on one basis, against no screening, per 1,000 people alive at the study's lowest age.
 *
 * @param falseAlarms NaN without {@code recall}
 * @param overdiagnosed lifetime diagnoses with screening less those without
 * @param lateAverted late diagnoses without screening less those with
 * @param cost discounted and net of no screening; {@link Estimate#NONE} where none are given
 * @param frontier its place among the policies of this basis
 * @param againstInForce this policy less the one in force, from paired draws
 */
public record PolicyOutcome(
        Policy policy,
        DeathBasis basis,
        double invitations,
        double screens,
        double falseAlarms,
        Estimate screenDetected,
        Estimate overdiagnosed,
        Estimate lateAverted,
        Estimate deathsAverted,
        Estimate lifeYearsGained,
        Estimate cost,
        Place frontier,
        Change againstInForce) {

    /**
     * A point in the plane of the frontier.
     *
     * @param effort discounted cost, or discounted screens where no costs are given
     * @param lifeYears gained, discounted
     * @param incrementalRatio extra effort per extra life-year over the efficient policy before it; NaN unless efficient
     */
    public record Place(double effort, double lifeYears, boolean efficient, double incrementalRatio) {}

    /** A difference between two policies. */
    public record Change(Estimate overdiagnosed, Estimate deathsAverted, Estimate lifeYearsGained, Estimate cost) {}

    /** The efficient ones among those of one basis, in the order of the frontier. */
    public static List<PolicyOutcome> efficient(List<PolicyOutcome> outcomes) {
        return outcomes.stream()
                .filter(outcome -> outcome.frontier().efficient())
                .sorted(Comparator.comparingDouble(outcome -> outcome.frontier().lifeYears()))
                .toList();
    }
}
