package org.sojourn.registry;

import java.time.LocalDate;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/**
 * A diagnosis, or {@code count} alike.
 *
 * @param area an index into the registry's areas
 * @param dayOfYear from 1, or {@link #NO_DAY} where only the year is known
 * @param age year of diagnosis minus year of birth, or a band
 * @param stage an index into the study's stages, or {@link #UNKNOWN_STAGE}
 * @param followUp null where the case takes no part in survival: none was read, or it is not the person's first cancer
 */
public record Case(
        int area,
        int year,
        int dayOfYear,
        Range age,
        int stage,
        @Nullable Sex sex,
        int count,
        @Nullable FollowUp followUp) {
    public static final int UNKNOWN_STAGE = -1;
    public static final int NO_DAY = 0;

    private static final int MID_YEAR_DAY = 183;

    /** The age at which life tables are entered: a band's midpoint, rounded down. */
    public int wholeAge() {
        return (int) age.midpoint();
    }

    public Outset outset() {
        return followUp == null ? Outset.PLAIN : followUp.outset();
    }

    /** The date of diagnosis, taken as the middle of the year where only the year is known. */
    public LocalDate date() {
        return LocalDate.ofYearDay(year, dayOfYear == NO_DAY ? MID_YEAR_DAY : dayOfYear);
    }

    /** The calendar year reached a given time after diagnosis. */
    public int calendarYearAfter(double years) {
        int reached = year;
        long day = (dayOfYear == NO_DAY ? MID_YEAR_DAY : dayOfYear)
                + (long) ((years + FollowUp.ROUNDING) * FollowUp.DAYS_PER_YEAR);
        for (int length = lengthOf(reached); day > length; length = lengthOf(++reached)) {
            day -= length;
        }
        return reached;
    }

    private static int lengthOf(int year) {
        return Year.isLeap(year) ? 366 : 365;
    }

    public Case withFollowUp(@Nullable FollowUp changed) {
        return new Case(area, year, dayOfYear, age, stage, sex, count, changed);
    }
}
