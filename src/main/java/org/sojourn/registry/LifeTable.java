package org.sojourn.registry;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The general population's death rates by calendar year, age and perhaps sex. */
public final class LifeTable {
    private final Range years;
    private final Range ages;
    private final double[][][] rates;

    /**
     * Takes over the array given.
     *
     * @param rates deaths per person-year, indexed by sex, year from the first and age from the first; one layer for
     *     everybody, or two in the order of {@link Sex}
     */
    public LifeTable(Range years, Range ages, double[][][] rates) {
        this.years = years;
        this.ages = ages;
        this.rates = rates;
    }

    public Range years() {
        return years;
    }

    public Range ages() {
        return ages;
    }

    public boolean isBySex() {
        return rates.length > 1;
    }

    public boolean covers(int age, int year) {
        return ages.contains(age) && years.contains(year);
    }

    /** The expected hazard. Beyond the table's edge the nearest row serves. */
    public double rate(@Nullable Sex sex, int age, int year) {
        int layer = isBySex()
                ? requireNonNull(sex, "this life table needs each case's sex").ordinal()
                : 0;
        return rates[layer][nearest(years, year)][nearest(ages, age)];
    }

    /** A patient's expected hazard in a year of follow-up, from 0. */
    public double rate(Case patient, int yearOfFollowUp) {
        return rate(patient.sex(), patient.wholeAge() + yearOfFollowUp, patient.year() + yearOfFollowUp);
    }

    /** A patient's expected hazard, summed from diagnosis over so many years. */
    public double cumulativeHazard(Case patient, double followUpYears) {
        int age = patient.wholeAge();
        double sum = 0;
        for (int year = 0; year < followUpYears; year++) {
            sum += (year + 1 < followUpYears ? 1 : followUpYears - year)
                    * rate(patient.sex(), age + year, patient.year() + year);
        }
        return sum;
    }

    private static int nearest(Range range, int value) {
        return Math.min(Math.max(value, range.from()), range.to()) - range.from();
    }
}
