package org.sojourn.analysis.performance.model;

/** The best level that an estimate meets. */
public enum Rating {
    DESIRABLE,
    ACCEPTABLE,
    UNMET
}
