package org.sojourn.config;

/** Something that an analysis requires of the data. */
@SuppressWarnings("ImmutableEnumChecker") // a kind of file never changes
public enum Need {
    CASES(DataKind.CASES),
    FOLLOW_UP(DataKind.CASES),
    CAUSE_OF_DEATH(DataKind.CASES),
    /** Every case on file from before the study's years, with follow-up. */
    EARLIER_CASES(DataKind.CASES),
    POPULATION(DataKind.POPULATION),

    INVITATIONS(DataKind.INVITATIONS),
    LIFE_TABLE(DataKind.LIFE_TABLE);

    private final DataKind source;

    Need(DataKind source) {
        this.source = source;
    }

    DataKind source() {
        return source;
    }
}
