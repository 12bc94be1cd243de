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
        FROZEN,
        DAMPED;

        /** The share of one year's change that the next year keeps, under {@link #DAMPED}. Not fitted to any data. */
        public static final double DAMPING = 0.9;

        /** The year on the fitted trend whose survival those diagnosed in {@code year} are given. */
        public double survivalYear(int year, int lastStudyYear) {
            if (year <= lastStudyYear) {
                return year;
            }
            return switch (this) {
                case EXTRAPOLATED -> year;
                case FROZEN -> lastStudyYear;
                // d + d² + ... + d^h, h years after the study
                case DAMPED -> lastStudyYear + DAMPING * (1 - Math.pow(DAMPING, year - lastStudyYear)) / (1 - DAMPING);
            };
        }
    }
}
