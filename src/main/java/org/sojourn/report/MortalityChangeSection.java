package org.sojourn.report;

import org.sojourn.prevention.MortalityChange;

/** The change in crude mortality between two years, by area. */
final class MortalityChangeSection {
    private MortalityChangeSection() {}

    static void write(Draft draft, Part part, MortalityChange change) {}
}
