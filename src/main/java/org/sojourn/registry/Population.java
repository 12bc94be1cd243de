package org.sojourn.registry;

import java.util.List;

/** Person-years by area, calendar year and age, observed and forecast. */
public final class Population {
    private final List<String> regions;
    private final int[] regionOfArea;
    private final Range years;
    private final List<Range> periods;
    private final List<Range> ages;
    private final double[][][] personYears;
    private final double[][] ofAllAreas;

    /** In single years. */
    public Population(
            List<String> regions, int[] regionOfArea, Range years, List<Range> ages, double[][][] personYears) {
        this(regions, regionOfArea, years.values().stream().map(Range::of).toList(), ages, personYears);
    }

    /**
     * Takes over the arrays given.
     *
     * @param regions the regions' names, sorted; one name where there are no regions
     * @param regionOfArea for each of the registry's areas, an index into {@code regions}
     * @param periods ascending, without gap or overlap
     * @param ages ascending single years or bands that cover the study's ages, each within one of its age groups
     * @param personYears indexed by area, year from the first, and place in {@code ages}
     */
    public Population(
            List<String> regions, int[] regionOfArea, List<Range> periods, List<Range> ages, double[][][] personYears) {
        this.regions = List.copyOf(regions);
        this.regionOfArea = regionOfArea;
        this.periods = List.copyOf(periods);
        years = new Range(periods.get(0).from(), periods.get(periods.size() - 1).to());
        this.ages = List.copyOf(ages);
        this.personYears = personYears;
        ofAllAreas = new double[years.size()][ages.size()];
        for (double[][] area : personYears) {
            for (int year = 0; year < area.length; year++) {
                for (int age = 0; age < area[year].length; age++) {
                    ofAllAreas[year][age] += area[year][age];
                }
            }
        }
    }

    public List<String> regions() {
        return regions;
    }

    public int areaCount() {
        return regionOfArea.length;
    }

    public int regionOf(int area) {
        return regionOfArea[area];
    }

    /** From the first baseline year, if that precedes the study. Any years between the two have no person-years. */
    public Range years() {
        return years;
    }

    /**
     * The single years or periods, covering {@link #years()}, in which cases and person-years can be compared. None
     * crosses an end of the study's or the baseline's years. A case known only by its period has that period's first year.
     */
    public List<Range> periods() {
        return periods;
    }

    /** Those that lie within some years. */
    public List<Range> periods(Range within) {
        return periods.stream().filter(within::contains).toList();
    }

    public Range periodOf(int year) {
        return periods.get(Range.indexOf(periods, year));
    }

    public List<Range> ages() {
        return ages;
    }

    public double personYears(int area, int year, int ageIndex) {
        return personYears[area][year - years.from()][ageIndex];
    }

    /** The person-years of all areas in one year, at the ages within a range. */
    public double total(int year, Range within) {
        double sum = 0;
        for (int age = 0; age < ages.size(); age++) {
            if (within.contains(ages.get(age))) {
                sum += ofAllAreas[year - years.from()][age];
            }
        }
        return sum;
    }
}
