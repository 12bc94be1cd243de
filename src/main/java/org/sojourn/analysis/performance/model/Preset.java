package org.sojourn.analysis.performance.model;

/** The kind of programme, which chooses the wording. */
public enum Preset {
    BREAST,
    BOWEL,
    CERVIX
}
