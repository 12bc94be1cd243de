package org.sojourn.analysis.observedeffect.model;

/**
 * A birth cohort of one area, or of several with the same first invitation, through the years in view.
 *
 * @param stratum the area or region
 * @param firstInvited a year, or {@link #NEVER}
 * @param personYears for each year in view, zero outside the study's ages
 * @param invitedDeaths for each year in view, of those diagnosed in or after the year of first invitation
 * @param uninvitedDeaths likewise, of those diagnosed before it
 */
record CohortLine(
        int stratum,
        int birthYear,
        int firstInvited,
        double[] personYears,
        int[] invitedDeaths,
        int[] uninvitedDeaths) {
    static final int NEVER = 9999;

    CohortLine(int stratum, int birthYear, int firstInvited, int years) {
        this(stratum, birthYear, firstInvited, new double[years], new int[years], new int[years]);
    }

    void add(CohortLine other) {
        for (int year = 0; year < personYears.length; year++) {
            personYears[year] += other.personYears[year];
            invitedDeaths[year] += other.invitedDeaths[year];
            uninvitedDeaths[year] += other.uninvitedDeaths[year];
        }
    }
}
