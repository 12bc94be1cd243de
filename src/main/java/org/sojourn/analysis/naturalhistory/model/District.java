package org.sojourn.analysis.naturalhistory.model;

import java.util.function.DoubleUnaryOperator;

/**
 * How one district screens.
 *
 * @param interval years between screens
 */
public record District(double interval, double ageAtFirstScreen, Opportunistic opportunistic) {
    /**
     * Screening outside the programme.
     *
     * @param before the share of attenders who were screened {@code yearsBefore} the first screen, and found clear
     * @param between the share screened halfway through each interval
     */
    public record Opportunistic(double before, double yearsBefore, double between) {
        public static final Opportunistic NONE = new Opportunistic(0, 0, 0);
    }

    /** With steps added to the opportunistic shares, which stay between 0 and 1. */
    District withShares(double beforeStep, double betweenStep) {
        DoubleUnaryOperator share = value -> Math.max(0, Math.min(1, value));
        return new District(
                interval,
                ageAtFirstScreen,
                new Opportunistic(
                        share.applyAsDouble(opportunistic.before() + beforeStep),
                        opportunistic.yearsBefore(),
                        share.applyAsDouble(opportunistic.between() + betweenStep)));
    }
}
