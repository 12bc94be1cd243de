package org.sojourn.registry;

import static java.util.Objects.requireNonNull;

import java.time.Year;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The general population's death rates by calendar year, age, and perhaps sex and further strata. */
public final class LifeTable {
    private final Range years;
    private final Range ages;
    private final Strata strata;
    private final int sexes;
    private final double[][][] given;
    private final double[][][] rates;

    /**
     * The populations into which a table is divided, besides the sexes.
     *
     * @param levels for each stratum, its value in each of the columns
     */
    public record Strata(List<String> columns, List<List<String>> levels) {
        public static final Strata NONE = new Strata(List.of(), List.of(List.of()));
    }

    /** Takes each stretch of a patient's time over which the expected hazard is constant. */
    public interface Step {
        /** The times are years from diagnosis. The age and year reached may lie beyond the table's edge. */
        void take(double from, double to, double rate, int age, int year);
    }

    /** A table without further strata. */
    public LifeTable(Range years, Range ages, double[][][] rates) {
        this(years, ages, Strata.NONE, rates);
    }

    /**
     * Takes over the array given.
     *
     * @param rates deaths per person-year, or NaN in a gap, indexed by layer, year from the first and age from the first.
     *     Each stratum in turn has one layer for everybody, or two in the order of {@link Sex}
     */
    public LifeTable(Range years, Range ages, Strata strata, double[][][] rates) {
        this.years = years;
        this.ages = ages;
        this.strata = strata;
        sexes = rates.length / strata.levels().size();
        given = rates;
        this.rates = RateGaps.filled(rates);
    }

    public Range years() {
        return years;
    }

    public Range ages() {
        return ages;
    }

    public Strata strata() {
        return strata;
    }

    public boolean isBySex() {
        return sexes > 1;
    }

    public boolean covers(int age, int year) {
        return ages.contains(age) && years.contains(year);
    }

    public boolean hasGaps() {
        return rates != given;
    }

    /** Whether the row that would serve is missing, so that its rate is borrowed from a neighbour. */
    public boolean isGap(@Nullable Sex sex, int stratum, int age, int year) {
        return Double.isNaN(given[layer(sex, stratum)][nearest(years, year)][nearest(ages, age)]);
    }

    /** The expected hazard in the first stratum. */
    public double rate(@Nullable Sex sex, int age, int year) {
        return rate(sex, 0, age, year);
    }

    /** The expected hazard. Beyond the table's edge, and in a gap, the nearest row serves. */
    public double rate(@Nullable Sex sex, int stratum, int age, int year) {
        return rates[layer(sex, stratum)][nearest(years, year)][nearest(ages, age)];
    }

    /**
     * Goes through a patient's expected hazard from one time after diagnosis to another. It changes with each year of
     * follow-up or, for a patient of exact age, at each birthday and New Year.
     */
    public void walk(Case patient, double from, double to, Step step) {
        Outset outset = patient.outset();
        double[][] layer = rates[layer(patient.sex(), outset.stratum())];
        boolean exact = outset.hasExactAge();
        boolean dated = exact && patient.dayOfYear() != Case.NO_DAY;
        int age = exact ? (int) outset.exactAge() : patient.wholeAge();
        int year = patient.year();
        double birthday = exact ? age + 1 - outset.exactAge() : 1;
        double newYear = dated ? daysAsYears(year, patient.dayOfYear()) : exact ? 0.5 : 1;
        double at = from;
        while (at < to - FollowUp.ROUNDING) {
            for (; birthday <= at + FollowUp.ROUNDING; birthday++) {
                age++;
            }
            while (newYear <= at + FollowUp.ROUNDING) {
                year++;
                newYear += dated ? daysAsYears(year, 1) : 1;
            }
            double next = Math.min(to, Math.min(birthday, newYear));
            step.take(at, next, layer[nearest(years, year)][nearest(ages, age)], age, year);
            at = next;
        }
    }

    /** The time from the start of a day, counted from 1, to the end of its year. */
    private static double daysAsYears(int year, int firstDay) {
        return ((Year.isLeap(year) ? 367 : 366) - firstDay) / FollowUp.DAYS_PER_YEAR;
    }

    /** A patient's expected hazard at an exit. One exactly at a change has the hazard before it. */
    public double rateAtExit(Case patient, FollowUp followUp) {
        Outset outset = patient.outset();
        if (!outset.hasExactAge()) {
            int after = followUp.exitYear();
            return rate(patient.sex(), outset.stratum(), patient.wholeAge() + after, patient.year() + after);
        }
        double[] last = new double[1];
        walk(patient, 0, followUp.years(), (from, to, rate, age, year) -> last[0] = rate);
        return last[0];
    }

    /** A patient's expected hazard, summed from diagnosis over so many years. */
    public double cumulativeHazard(Case patient, double followUpYears) {
        return cumulativeHazard(patient, 0, followUpYears);
    }

    /** A patient's expected hazard, summed from one time after diagnosis to another. */
    public double cumulativeHazard(Case patient, double start, double end) {
        double[] sum = new double[1];
        walk(patient, start, end, (from, to, rate, age, year) -> sum[0] += (to - from) * rate);
        return sum[0];
    }

    private int layer(@Nullable Sex sex, int stratum) {
        return isBySex()
                ? stratum * sexes
                        + requireNonNull(sex, "this life table needs each case's sex")
                                .ordinal()
                : stratum;
    }

    private static int nearest(Range range, int value) {
        return Math.min(Math.max(value, range.from()), range.to()) - range.from();
    }
}
