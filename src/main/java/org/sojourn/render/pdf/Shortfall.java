package org.sojourn.render.pdf;

import java.util.Comparator;
import java.util.Set;

/** What keeps a PDF from claiming every standard. */
enum Shortfall {
    TITLE(Conformance.ARCHIVAL),
    TAGS(Conformance.ARCHIVAL),
    LINK(Conformance.ARCHIVAL),
    CHARACTER(Conformance.ARCHIVAL),
    FONT(Conformance.NONE),
    COLOUR(Conformance.NONE);

    private final Conformance allows;

    Shortfall(Conformance allows) {
        this.allows = allows;
    }

    /** The most that a PDF with all of these may claim. */
    static Conformance allowedBy(Set<Shortfall> found) {
        return found.stream()
                .map(shortfall -> shortfall.allows)
                .max(Comparator.naturalOrder())
                .orElse(Conformance.ACCESSIBLE);
    }
}
