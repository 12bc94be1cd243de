package org.sojourn.analysis.mortalitychange.model;

import java.util.List;

/**
 * Deaths and person-years in two years, over the same ages.
 *
 * @param areas those with person-years in both years, by name
 */
public record AreaMortality(int firstYear, int lastYear, List<Area> areas) {
    /** One area in the two years. */
    public record Area(String name, Year first, Year last) {}

    /** One year's deaths and their denominator. */
    public record Year(long deaths, double personYears) {
        public static final Year EMPTY = new Year(0, 0);

        public Year plus(Year other) {
            return new Year(deaths + other.deaths, personYears + other.personYears);
        }

        /** Per 100,000. */
        public double rate() {
            return 100_000.0 * deaths / personYears;
        }
    }
}
