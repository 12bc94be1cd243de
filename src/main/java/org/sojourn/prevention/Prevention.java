package org.sojourn.prevention;

import org.sojourn.registry.DeathRecords;
import org.sojourn.stats.Confidence;

/** Prevented fractions. */
public record Prevention() {
    public static Prevention of(DeathRecords deaths, PreventionSettings settings, Confidence confidence, long seed) {
        return new Prevention();
    }
}
