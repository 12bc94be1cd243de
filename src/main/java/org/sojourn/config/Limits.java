package org.sojourn.config;

/** The largest configuration and registry accepted. They lie far above real use, and keep a mistake from exhausting memory. */
public final class Limits {
    public static final int AREAS = 10_000;

    /** Areas times years times ages. */
    public static final long POPULATION_CELLS = 10_000_000;

    /** Each is a term of the incidence model. */
    public static final int REGIONS = 200;

    /** Cohorts invited, times the areas in which they are. */
    public static final long INVITATIONS = 5_000_000;

    static final int CONFIGURATION_BYTES = 1 << 20;
    static final int NESTING = 20;
    static final int SETTINGS = 20_000;
    static final int KEY_LENGTH = 200;
    static final int STUDY_YEARS = 150;
    public static final int YEARS_AHEAD = 100;
    static final int AGE_GROUPS = 50;

    /** The shares of unknown stage are sought over every subset of the groups. */
    static final int STAGES = 12;

    /** Also the programmes, models and intervals that other analyses compare. */
    public static final int SCENARIOS = 100;

    /** The files and sheets of one data entry. */
    static final int PARTS = 1000;

    static final int CUTS = 60;

    private Limits() {}
}
