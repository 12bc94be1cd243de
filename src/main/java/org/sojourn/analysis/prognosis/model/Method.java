package org.sojourn.analysis.prognosis.model;

import org.sojourn.registry.Status;

/** A way to model survival. */
public enum Method {
    /** Cox regression on deaths from the cancer. */
    COX,
    /** All deaths, in excess of the life table's. */
    EXCESS;

    boolean countsAsDeath(Status status) {
        return this == COX ? status == Status.CANCER : status.isDeath();
    }
}
