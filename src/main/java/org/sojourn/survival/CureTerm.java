package org.sojourn.survival;

/** What a linear predictor of the cure model may depend on. */
public enum CureTerm {
    YEAR,
    AGE,
    AGE_GROUP,
    PHASE,
    INVITATION
}
