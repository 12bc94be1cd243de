package org.sojourn.analysis.lifetime.model;

import java.util.Locale;

/** The four unknowns of the natural history. */
public enum TumourParameter {
    /** Mean years for which a cancer is detectable while early. */
    EARLY_SOJOURN,
    /** Mean years for which a late cancer is detectable while late. */
    LATE_SOJOURN,
    /** The chance that a screen finds a detectable tumour. */
    SENSITIVITY,
    /** Tumours that never surface, for each one that does. */
    INDOLENT;

    /** Its name in tables. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
