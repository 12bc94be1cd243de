package org.sojourn.analysis.mortality.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Choices in projecting deaths.
 *
 * @param unknownStageShares how cases of unknown stage divide, in the order of the study's stages; null to estimate it
 * @param earlierDiagnoses whether to add the deaths of those diagnosed before the study, for total mortality
 */
public record MortalitySettings(
        SurvivalTrend survivalTrend, @Nullable List<Double> unknownStageShares, boolean earlierDiagnoses) {
    /** What becomes of the cure model's calendar trend after the study. */
    public enum SurvivalTrend {
        EXTRAPOLATED,
        FROZEN
    }
}
