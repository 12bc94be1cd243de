package org.sojourn.registry;

/**
 * The time from diagnosis to exit, after the study's censoring.
 *
 * @param years above zero
 * @param cutOff whether a fixed limit on the length of follow-up ended it, so that the time is exact
 */
public record FollowUp(double years, Status status, boolean cutOff) {
    public static final double DAYS_PER_YEAR = 365.25;
    public static final int MONTHS_PER_YEAR = 12;

    /** What a follow-up of zero counts as. */
    public static final double HALF_DAY = 0.5 / DAYS_PER_YEAR;

    /** Far below a day, and far above the error of turning days or months into years. */
    public static final double ROUNDING = 1e-9;

    public FollowUp {
        if (!(years > 0)) {
            throw new IllegalArgumentException("follow-up must be above zero, not " + years);
        }
    }

    public int completedMonths() {
        return (int) (years * MONTHS_PER_YEAR + ROUNDING);
    }

    /** The year of follow-up, from 0, that holds the exit. An exit at exactly j + 1 belongs to year j. */
    public int exitYear() {
        return Math.max(0, (int) Math.ceil(years - ROUNDING) - 1);
    }

    /** Censored at a fixed length; a death exactly there counts. */
    public FollowUp cutOffAt(double limit) {
        boolean reaches = status.isDeath() ? years > limit + ROUNDING : years >= limit - ROUNDING;
        return reaches ? new FollowUp(limit, Status.ALIVE, true) : this;
    }
}
