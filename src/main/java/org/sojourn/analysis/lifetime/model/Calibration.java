package org.sojourn.analysis.lifetime.model;

import org.sojourn.stats.Estimate;

/**
 * How one basis brings the model's ratio of deaths to its target.
 *
 * @param target the observed or the trial's ratio; {@link Estimate#NONE} for stage shift
 * @param stageShiftRatio the model's ratio for the same people with w = 0; NaN for stage shift
 * @param prevented w, the further share of deaths from screen-found cancers that is prevented, from 0 to 1
 * @param factor on every difference in deaths: 1 unless {@link Adjustment#SCALED}, and negative for a target above 1
 */
public record Calibration(
        DeathBasis basis,
        Estimate target,
        double stageShiftRatio,
        double prevented,
        double factor,
        Adjustment adjustment) {

    /** What was done where no w from 0 to 1 reaches the target. */
    public enum Adjustment {
        NONE,
        /** Even w = 1 falls short of the target's benefit. */
        CAPPED,
        /** Stage shift alone gives more benefit than the target, so the differences in deaths are scaled. */
        SCALED
    }
}
