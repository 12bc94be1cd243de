package org.sojourn.config;

import org.sojourn.prognosis.PrognosisSettings;

/** Reads {@code prognosis}. */
final class PrognosisSection {
    private PrognosisSection() {}

    static PrognosisSettings read(Setting section, Context context) {
        return new PrognosisSettings();
    }
}
