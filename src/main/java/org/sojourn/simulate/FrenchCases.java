package org.sojourn.simulate;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Range;

/** Cases with follow-up for the three populations of {@link France}. */
final class FrenchCases {
    private static final Range AGES = new Range(50, 69);
    private static final Range YEARS = new Range(1990, 1996);
    private static final int YEARS_FOLLOWED = 8;

    /** The yearly excess hazard of a node-negative general-population case, by two years of follow-up (ours). */
    private static final List<Double> EXCESS = List.of(0.012, 0.022, 0.020, 0.016);

    private static final double POSITIVE_RATIO = 3.2;

    /**
     * A population. The sizes, node-negative shares and factors on expected mortality are the paper's.
     *
     * @param excess its excess hazard over the general population's (ours)
     */
    private record Source(String name, int cases, double negativeShare, double expectedFactor, double excess) {}

    private static final List<Source> SOURCES = List.of(
            new Source("screened", 565, 0.72, 0.8, 0.46),
            new Source("general", 918, 0.58, 1, 1),
            new Source("clinical", 811, 0.52, 1.2, 1.15));

    private FrenchCases() {}

    /** A Gompertz curve near the death rates of French women in the 1990s (ours). */
    private static double deathRate(int age) {
        return Math.round(2500 * StrictMath.exp(0.078 * (age - AGES.from()))) / 1e6;
    }

    static void writeLifeTable(CsvWriter csv) {
        csv.writeRecord("year", "age", "rate");
        for (int year = YEARS.from(); year <= YEARS.to() + YEARS_FOLLOWED; year++) {
            for (int age = AGES.from(); age <= AGES.to() + YEARS_FOLLOWED; age++) {
                csv.writeRecord(Integer.toString(year), Integer.toString(age), RegistryFiles.plain(deathRate(age)));
            }
        }
    }

    /**
     * Each woman of a group draws her survival from her own slice of the distribution. So few cases would otherwise stray
     * far from the relative risk that they are meant to show.
     */
    static void write(CsvWriter csv, double scale, RandomGenerator random) {
        csv.writeRecord("source", "year", "age", "stage", "follow_up_months", "status");
        for (Source source : SOURCES) {
            for (boolean negative : List.of(true, false)) {
                long women = Math.round(
                        scale * source.cases() * (negative ? source.negativeShare() : 1 - source.negativeShare()));
                for (long woman = 0; woman < women; woman++) {
                    int age = AGES.from() + random.nextInt(AGES.size());
                    double years = timeToReach(
                            -StrictMath.log1p(-((double) woman + random.nextDouble()) / (double) women),
                            source,
                            age,
                            negative);
                    csv.writeRecord(
                            source.name(),
                            Integer.toString(YEARS.from() + random.nextInt(YEARS.size())),
                            Integer.toString(age),
                            negative ? "pN-" : "pN+",
                            RegistryFiles.plain(Math.round(100 * FollowUp.MONTHS_PER_YEAR * years) / 100.0),
                            years < YEARS_FOLLOWED ? "dead" : "alive");
                }
            }
        }
    }

    /** When a woman's cumulative hazard reaches a level, or the end of follow-up. */
    private static double timeToReach(double level, Source source, int age, boolean negative) {
        double left = level;
        for (int year = 0; year < YEARS_FOLLOWED; year++) {
            double hazard = source.expectedFactor() * deathRate(age + year)
                    + source.excess() * EXCESS.get(year / 2) * (negative ? 1 : POSITIVE_RATIO);
            if (left < hazard) {
                return year + left / hazard;
            }
            left -= hazard;
        }
        return YEARS_FOLLOWED;
    }
}
