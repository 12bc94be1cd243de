package org.sojourn.analysis.performance.model;

import org.jspecify.annotations.Nullable;
import org.sojourn.stats.Estimate;

/**
 * An indicator at one place. Counts are already rounded, and estimates ignore {@code per}; those that the data do not
 * give are {@link Estimate#NONE}.
 *
 * @param change since the programme's period just before
 */
public record Measurement(
        Place place,
        double numerator,
        double denominator,
        Estimate estimate,
        @Nullable Rating rating,
        Estimate standardised,
        Estimate change) {}
