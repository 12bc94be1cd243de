package org.sojourn.simulate.tumours;

import java.util.Set;

/** What screening does for those whose tumours it finds, and what makes that hard to measure. */
public record TumourWorld(Benefit benefit, Set<Complication> complications) {
    /** Yearly rates at which an unseen tumour of usual pace moves on. */
    public static final double SPREAD = 0.2;

    public static final double SURFACING_EARLY = 0.2;
    public static final double SURFACING_LATE = 1;

    public static final double SENSITIVITY = 0.85;
    public static final double NEVER_ATTEND = 0.1;

    /** The chance that any of the others attends any one round. */
    public static final double OTHERS_ATTEND = 0.9;

    /** False alarms for each screen that finds no tumour. */
    public static final double FIRST_RECALL = 0.06;

    public static final double LATER_RECALL = 0.025;

    /** What a screen does besides bringing the diagnosis forward. */
    public enum Benefit {
        NONE,
        /** A tumour has the prognosis of its stage when found. */
        STAGE_SHIFT,
        /** Stage shift, and then a share of the remaining deaths from screen-found tumours is prevented. */
        MORE
    }

    /** Each can be switched on without changing who the people are. */
    public enum Complication {
        /** Fewer tumours are fatal, year after year. */
        TREATMENT,
        /** Further tumours arise that never spread or surface. */
        INDOLENT,
        /** Slow tumours stay unseen for longer, and kill less often and later. */
        PACES,
        /** Tumours are more often fatal in those who never attend, invited or not. */
        SELECTION
    }

    public TumourWorld {
        complications = Set.copyOf(complications);
    }

    public static TumourWorld of(Benefit benefit, Complication... complications) {
        return new TumourWorld(benefit, Set.of(complications));
    }

    public boolean has(Complication complication) {
        return complications.contains(complication);
    }
}
