package org.sojourn.analysis.cure.model;

/** The cure model's three linear predictors. */
public enum CurePart {
    /** The log odds of cure. */
    CURED,
    /** The log of the mean survival of the uncured. */
    MEAN,
    /** The log of the shape. */
    SHAPE
}
