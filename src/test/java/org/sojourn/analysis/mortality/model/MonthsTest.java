package org.sojourn.analysis.mortality.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.analysis.cure.model.Mixture;
import org.sojourn.stats.Distribution;

class MonthsTest {
    /** Three quarters are uncured, and live 2 years on average; a tenth have died of something else. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 4})
    void deathsAreTheMeanOverTheMonthsOfDiagnosis(int firstWanted) {
        double[] expected = new double[6];
        for (int year = firstWanted; year < expected.length; year++) {
            for (int month = 0; month < 12; month++) {
                double yearsEnd = year + (11.5 - month) / 12;
                expected[year] +=
                        0.9 * 0.75 / 12 * (Math.exp(-Math.max(0, yearsEnd - 1) / 2) - Math.exp(-yearsEnd / 2));
            }
        }
        double[] otherSurvival = new double[12 * expected.length];
        Arrays.fill(otherSurvival, 0.9);
        Mixture mixture = new Mixture(-Math.log(3), Math.log(2), Distribution.EXPONENTIAL.curve(0));
        assertThat(Months.deathsByYear(mixture, otherSurvival, firstWanted, expected.length))
                .containsExactly(expected, within(1e-12));
    }
}
