package org.sojourn.simulate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;

/**
 * Invented municipalities: their sizes, regions and invitations. No chance is involved. Each trait runs through a cycle
 * of its own, and the cycles' lengths share no factor, so the traits are mixed evenly however many areas there are.
 *
 * <p>As in the 2008 paper, a quarter invite women under 50 and one in 13 women over 69. The rest is ours.
 */
final class Municipalities {
    private static final int[] FIRST_YEARS = {1987, 1988, 1987, 1990, 1987, 1989, 1987};
    private static final int[] LOWEST_AGES = {50, 40, 50, 50, 50, 44, 50, 50};
    private static final int[] HIGHEST_AGES = {59, 63, 69, 59, 63, 59, 74, 59, 65, 59, 63, 59, 61};
    private static final int[] YEARS_BEFORE_WIDENING = {0, 7, 4};
    private static final int[] YEARS_OF_PAUSE = {0, 2, 0, 0, 1, 0, 3, 0, 0, 0, 0};
    private static final int YEARS_BEFORE_PAUSE = 6;
    private static final double SD_OF_LOG_SIZE = 1;
    /** Multiples of this, the golden ratio less one, fill the unit interval evenly. */
    private static final double EVEN_STEP = 0.6180339887498949;

    private static final MathContext SMALL_CELL_DIGITS = new MathContext(2);
    private static final double SMALL_CELL = 10;

    private Municipalities() {}

    static List<String> names(int count) {
        String format = "M%0" + Integer.toString(count).length() + "d";
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> String.format(Locale.ROOT, format, number))
                .toList();
    }

    /** Divides {@code scale} times the whole population among the areas. */
    static Population population(int count, double scale) {
        Range years = Finland.YEARS;
        Range ages = Finland.STUDY.ages();
        double[] shares = shares(count);
        double[][][] personYears = new double[count][years.size()][ages.size()];
        for (int year = 0; year < years.size(); year++) {
            for (int age = 0; age < ages.size(); age++) {
                double total = scale * Demography.personYears(years.from() + year, ages.from() + age);
                for (int area = 0; area < count; area++) {
                    personYears[area][year][age] = rounded(total * shares[area]);
                }
            }
        }
        int regions = Math.min(count, Finland.REGION_RISKS.size());
        return new Population(
                IntStream.rangeClosed(1, regions)
                        .mapToObj(number -> "R" + number)
                        .toList(),
                IntStream.range(0, count).map(area -> area % regions).toArray(),
                years,
                ages.values().stream().map(Range::of).toList(),
                personYears);
    }

    static List<Invitations.Invitation> invitations(int count) {
        List<Invitations.Invitation> invitations = new ArrayList<>();
        for (int area = 0; area < count; area++) {
            int firstYear = trait(FIRST_YEARS, area);
            Range widened = new Range(trait(LOWEST_AGES, area), trait(HIGHEST_AGES, area));
            for (int year = firstYear; year <= Finland.STUDY.years().to(); year++) {
                int sincePause = year - firstYear - YEARS_BEFORE_PAUSE;
                if (sincePause >= 0 && sincePause < trait(YEARS_OF_PAUSE, area)) {
                    continue;
                }
                Range ages = year - firstYear < trait(YEARS_BEFORE_WIDENING, area) ? Finland.PROGRAMME.ages() : widened;
                for (int age = ages.from(); age <= ages.to(); age += Finland.PROGRAMME.interval()) {
                    invitations.add(new Invitations.Invitation(area, year - age, year));
                }
            }
        }
        return invitations;
    }

    private static int trait(int[] cycle, int area) {
        return cycle[area % cycle.length];
    }

    private static double[] shares(int count) {
        LogNormalDistribution sizes = new LogNormalDistribution(0, SD_OF_LOG_SIZE);
        double[] quantiles = IntStream.rangeClosed(1, count)
                .mapToDouble(number -> sizes.inverseCumulativeProbability(number * EVEN_STEP % 1))
                .toArray();
        double sum = Arrays.stream(quantiles).sum();
        return Arrays.stream(quantiles).map(size -> size / sum).toArray();
    }

    /** Whole person-years, except that a small cell keeps two digits and so is never empty. */
    private static double rounded(double personYears) {
        return personYears >= SMALL_CELL
                ? Math.rint(personYears)
                : BigDecimal.valueOf(personYears).round(SMALL_CELL_DIGITS).doubleValue();
    }
}
