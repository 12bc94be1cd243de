package org.sojourn.analysis.lifetime.model;

import java.util.Locale;

/** What the deaths averted rest on. */
public enum DeathBasis {
    /** A cancer has the survival of its stage when found, and no more. */
    STAGE_SHIFT,
    /** The model is made to match the registry's observed ratio of deaths. */
    OBSERVED,
    /** The model is made to match an outside result. */
    TRIAL;

    /** Its name in tables. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
