package org.sojourn.registry;

/** How follow-up ended. */
public enum Status {
    ALIVE,
    CANCER,
    OTHER,
    /** Dead of an unknown cause: enough for relative survival only. */
    DEAD;

    public boolean isDeath() {
        return this != ALIVE;
    }
}
