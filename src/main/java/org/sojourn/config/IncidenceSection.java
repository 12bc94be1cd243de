package org.sojourn.config;

import org.sojourn.incidence.IncidenceSettings;
import org.sojourn.registry.Range;

/** Reads {@code incidence}. */
final class IncidenceSection {
    private static final Range DEGREES = new Range(0, 6);
    private static final int DEFAULT_DEGREE = 4;

    private IncidenceSection() {}

    static IncidenceSettings read(Setting section, Context context) {
        IncidenceSettings settings =
                new IncidenceSettings(section.get("ageDegree").wholeNumber(DEGREES, DEFAULT_DEGREE), null, false, null);
        if (section.isPresent()) {
            context.require(section, "to estimate rates", Need.CASES, Need.POPULATION);
        }
        return settings;
    }
}
