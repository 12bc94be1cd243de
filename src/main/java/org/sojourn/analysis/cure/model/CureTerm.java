package org.sojourn.analysis.cure.model;

import java.util.Locale;

/** What a linear predictor of the cure model may depend on. */
public enum CureTerm {
    YEAR,
    AGE,
    AGE_GROUP,
    PHASE,
    INVITATION;

    /** Its name in configurations and tables. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
