package org.sojourn.programme;

import java.util.List;

/** The coarser grouping of components that survival uses, with the letters of Seppänen et al. (2008). */
public enum Phase {
    /** Not invited yet. */
    N,
    /** An invitation year. */
    A,
    /** The later years of a round, and the five years after the last one. */
    B,
    /** A break between rounds. */
    C,
    /** More than five years after the last round. */
    D;

    public static final List<Phase> ALL = List.of(values());

    /** The coarsest grouping. */
    public enum Invitation {
        NOT_INVITED,
        INVITATION_YEAR,
        OTHER_YEAR
    }

    public Invitation invitation() {
        return switch (this) {
            case N -> Invitation.NOT_INVITED;
            case A -> Invitation.INVITATION_YEAR;
            case B, C, D -> Invitation.OTHER_YEAR;
        };
    }
}
