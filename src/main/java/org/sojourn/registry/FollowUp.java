package org.sojourn.registry;

import org.jspecify.annotations.Nullable;

/**
 * The time from diagnosis to exit, after the study's censoring.
 *
 * @param years above zero
 * @param cutOff whether a fixed limit on the length of follow-up ended it, so that the time is exact
 * @param outset with an entry before the exit
 */
public record FollowUp(double years, Status status, boolean cutOff, Outset outset) {
    public static final double DAYS_PER_YEAR = 365.25;
    public static final int MONTHS_PER_YEAR = 12;

    /** What a follow-up of zero counts as. */
    public static final double HALF_DAY = 0.5 / DAYS_PER_YEAR;

    /** Times this close are tied: far below a day, and far above the error of turning days or months into years. */
    public static final double ROUNDING = 1e-8;

    public FollowUp {
        if (!(years > 0)) {
            throw new IllegalArgumentException("follow-up must be above zero, not " + years);
        }
    }

    public FollowUp(double years, Status status, boolean cutOff) {
        this(years, status, cutOff, Outset.PLAIN);
    }

    /** The years from diagnosis after which the case is at risk. */
    public double entry() {
        return outset.entry();
    }

    public int completedMonths() {
        return (int) ((years + ROUNDING) * MONTHS_PER_YEAR);
    }

    /** The year of follow-up, from 0, that holds the exit. An exit at exactly j + 1 belongs to year j. */
    public int exitYear() {
        return Math.max(0, (int) Math.ceil(years - ROUNDING) - 1);
    }

    /** Censored at a fixed length; a death exactly there counts. Null where the case has not entered by then. */
    public @Nullable FollowUp cutOffAt(double limit) {
        boolean reaches = status.isDeath() ? years > limit + ROUNDING : years >= limit - ROUNDING;
        return reaches ? aliveAt(limit, true) : this;
    }

    /** As it was known some years after diagnosis. Null where the case has not entered by then. */
    public @Nullable FollowUp knownAfter(double limit) {
        return years > limit + ROUNDING ? aliveAt(limit, false) : this;
    }

    private @Nullable FollowUp aliveAt(double limit, boolean fixed) {
        return entry() > 0 && limit <= entry() + ROUNDING ? null : new FollowUp(limit, Status.ALIVE, fixed, outset);
    }
}
