package org.sojourn.programme;

import java.util.List;

/** Where a cohort stands in the programme in one year. The order gives the numbers 0 to 7 of the tidy tables. */
public enum Component {
    NOT_INVITED(Phase.N),
    FIRST_INVITATION(Phase.A),
    FIRST_ROUND_LATER(Phase.B),
    SUBSEQUENT_INVITATION(Phase.A),
    SUBSEQUENT_ROUND_LATER(Phase.B),
    SOON_AFTER(Phase.B),
    LONG_AFTER(Phase.D),
    BREAK(Phase.C);

    public static final List<Component> ALL = List.of(values());

    private final Phase phase;

    Component(Phase phase) {
        this.phase = phase;
    }

    public Phase phase() {
        return phase;
    }

    public int number() {
        return ordinal();
    }

    public boolean isInvitationYear() {
        return phase == Phase.A;
    }
}
