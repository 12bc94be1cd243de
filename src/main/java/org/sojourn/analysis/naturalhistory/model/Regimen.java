package org.sojourn.analysis.naturalhistory.model;

/**
 * The regular screening that is compared with none.
 *
 * @param onset new preclinical cancers per woman and year, in both populations
 * @param interval years between screens, not necessarily whole
 * @param years from the first screen to the date at which deaths are counted
 */
public record Regimen(double onset, double ageAtFirstScreen, double interval, int years) {
    Regimen every(double changed) {
        return new Regimen(onset, ageAtFirstScreen, changed, years);
    }

    /** A year's cancers in a reference population. */
    Cancers unscreened(double negativeShare) {
        return new Cancers(negativeShare, 1 - negativeShare).times(onset * PredictedCancers.WOMEN);
    }
}
