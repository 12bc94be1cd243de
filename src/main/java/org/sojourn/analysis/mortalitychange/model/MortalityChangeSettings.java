package org.sojourn.analysis.mortalitychange.model;

import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/**
 * The years and ages whose crude mortality is compared.
 *
 * @param years whose two ends are compared; null for the first and last on file
 * @param ages null for all on file
 */
public record MortalityChangeSettings(
        @Nullable Range years, @Nullable Range ages) {}
