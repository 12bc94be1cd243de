package org.sojourn.config;

import org.sojourn.prevention.PreventionSettings;

/** Reads {@code preventedFraction}. */
final class PreventedFractionSection {
    private PreventedFractionSection() {}

    static PreventionSettings read(Setting section, Context context) {
        return new PreventionSettings();
    }
}
