package org.sojourn.analysis.naturalhistory.model;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The natural-history analysis.
 *
 * @param onsetFromAge the age before which no cancer begins
 * @param given rates that replace the fit
 * @param regimen the screening whose cancers are predicted, if any
 * @param deaths present only with {@code regimen}
 */
public record NaturalHistorySettings(
        double onsetFromAge,
        Map<String, District> districts,
        @Nullable Progression given,
        @Nullable Regimen regimen,
        @Nullable Deaths deaths) {
    /**
     * How deaths are compared.
     *
     * @param cuts where the survival model's periods meet, in years
     * @param overdiagnosis shares of the screen-detected cancers
     * @param intervals years between screens to compare
     */
    public record Deaths(
            Source screened,
            List<Source> references,
            List<Double> cuts,
            List<Double> overdiagnosis,
            List<Double> intervals,
            int draws) {}

    /**
     * A population within the cases.
     *
     * @param where tells whether a value of each named column belongs to it
     * @param expectedFactor what its expected mortality is multiplied by
     */
    public record Source(String name, Map<String, Predicate<String>> where, double expectedFactor) {
        Source uncorrected() {
            return new Source(name, where, 1);
        }
    }
}
