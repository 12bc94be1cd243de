package org.sojourn.config;

import org.sojourn.prevention.MortalityChangeSettings;

/** Reads {@code mortalityChange}. */
final class MortalityChangeSection {
    private MortalityChangeSection() {}

    static MortalityChangeSettings read(Setting section, Context context) {
        return new MortalityChangeSettings();
    }
}
