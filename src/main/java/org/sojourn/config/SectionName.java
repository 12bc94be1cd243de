package org.sojourn.config;

import java.util.Locale;

/** The sections that a report can have, in order. */
public enum SectionName {
    KEY_FINDINGS,
    PROGRAMME,
    INCIDENCE,
    CUMULATIVE_INCIDENCE,
    SURVIVAL,
    OTHER_CAUSES,
    MORTALITY,
    SCENARIOS,
    BACK_TEST,
    PROGNOSIS,
    NATURAL_HISTORY,
    RISK_OF_DEATH,
    PREVENTED_FRACTION,
    MORTALITY_CHANGE,
    LIMITS,
    METHODS,
    DATA,
    MODEL_CHECKS,
    COEFFICIENTS,
    PROVENANCE;

    /** As configurations and links write it, such as key-findings. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isAppendix() {
        return compareTo(LIMITS) > 0;
    }
}
