package org.sojourn.analysis.incidence.model;

import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/**
 * The incidence model's form.
 *
 * @param ageDegree the highest power of age; null to choose it by likelihood-ratio tests
 * @param baselineYears years before screening on which to make that choice; null for the study's years
 * @param randomIntercept whether to refit with a random intercept for area, as a sensitivity analysis
 * @param standard the population to standardise rates to, if any
 */
public record IncidenceSettings(
        @Nullable Integer ageDegree,
        @Nullable Range baselineYears,
        boolean randomIntercept,
        @Nullable Standard standard) {
    public static final int DEFAULT_AGE_DEGREE = 4;
    public static final IncidenceSettings DEFAULT = new IncidenceSettings(DEFAULT_AGE_DEGREE, null, false, null);
}
