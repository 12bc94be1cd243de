package org.sojourn.analysis.performance.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the results are laid out. Columns are named as in the configuration.
 *
 * @param standard the standard population's name, as in the configuration; null for none, or the user's own weights
 * @param weights one for each of the listed age groups, adding up to 1; empty where nothing is standardised
 * @param source who set the acceptable and desirable levels
 * @param rounding the multiple that counts are rounded to; 1 leaves them as they are
 */
public record PerformanceSettings(
        @Nullable Preset preset,
        @Nullable String unit,
        @Nullable String period,
        List<String> by,
        @Nullable String deprivation,
        @Nullable String standard,
        List<Double> weights,
        @Nullable String source,
        boolean unitReports,
        int rounding) {}
