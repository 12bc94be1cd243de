package org.sojourn.prevention;

import org.sojourn.registry.AreaMortality;
import org.sojourn.stats.Confidence;

/** The change in crude mortality between two years, by area. */
public record MortalityChange() {
    public static MortalityChange of(AreaMortality mortality, MortalityChangeSettings settings, Confidence confidence) {
        return new MortalityChange();
    }
}
