package org.sojourn.simulate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.util.FastMath;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Range;

/**
 * Women and their death rates in all the areas together. The curves are ours; the cohorts are sized to come near the
 * person-years that table 2 of the 2006 paper implies for 2001 and 2012.
 */
final class Demography {
    private static final Range LIFE_TABLE_AGES = new Range(40, 99);
    private static final MathContext LIFE_TABLE_DIGITS = new MathContext(5);
    private static final int DEATH_RATE_YEAR = 1995;
    private static final double YEARLY_FALL_IN_DEATH_RATES = 0.018;
    private static final UnivariateFunction LOG_DEATH_RATE_BY_AGE = new LinearInterpolator()
            .interpolate(
                    new double[] {40, 50, 60, 70, 80, 90, 99},
                    Arrays.stream(new double[] {0.0012, 0.0026, 0.0055, 0.016, 0.056, 0.18, 0.42})
                            .map(FastMath::log)
                            .toArray());
    private static final UnivariateFunction WOMEN_AGED_40_BY_BIRTH_YEAR = new LinearInterpolator()
            .interpolate(
                    new double[] {1901, 1913, 1922, 1929, 1934, 1939, 1943, 1946, 1949, 1955, 1960, 1965, 1972},
                    new double[] {
                        16_000, 18_000, 19_000, 17_800, 16_100, 17_800, 17_600, 24_600, 25_000, 22_900, 21_500, 21_400,
                        17_200
                    });

    private Demography() {}

    static LifeTable lifeTable() {
        double[][] rates = new double[Finland.YEARS.size()][LIFE_TABLE_AGES.size()];
        for (int year : Finland.YEARS.values()) {
            for (int age : LIFE_TABLE_AGES.values()) {
                rates[year - Finland.YEARS.from()][age - LIFE_TABLE_AGES.from()] = BigDecimal.valueOf(
                                deathRate(year, age))
                        .round(LIFE_TABLE_DIGITS)
                        .doubleValue();
            }
        }
        return new LifeTable(Finland.YEARS, LIFE_TABLE_AGES, new double[][][] {rates});
    }

    static double personYears(int year, int age) {
        int birthYear = year - age;
        double hazard = 0;
        for (int earlier = LIFE_TABLE_AGES.from(); earlier < age; earlier++) {
            hazard += deathRate(birthYear + earlier, earlier);
        }
        return WOMEN_AGED_40_BY_BIRTH_YEAR.value(birthYear) * FastMath.exp(-hazard);
    }

    private static double deathRate(int year, int age) {
        return FastMath.exp(LOG_DEATH_RATE_BY_AGE.value(age) - YEARLY_FALL_IN_DEATH_RATES * (year - DEATH_RATE_YEAR));
    }
}
