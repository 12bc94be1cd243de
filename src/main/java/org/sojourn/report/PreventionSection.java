package org.sojourn.report;

import org.sojourn.prevention.Prevention;

/** The share of deaths that screening could prevent. */
final class PreventionSection {
    private PreventionSection() {}

    static void write(Draft draft, Part part, Prevention prevention) {}
}
