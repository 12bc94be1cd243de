package org.sojourn.analysis.lifetime.model;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.lifetime.model.PolicyOutcome.Place;

class FrontierTest {
    private static List<Double> ratios(double[] efforts, double[] lifeYears) {
        List<Place> places = Frontier.of(efforts, lifeYears);
        assertThat(places).allMatch(place -> place.efficient() != Double.isNaN(place.incrementalRatio()));
        return places.stream().map(Place::incrementalRatio).toList();
    }

    @Test
    void leavesOutThoseBeatenByAnotherOrByAMixOfTwo() {
        // The third lies under the line from the second to the first, the fourth costs more for less, and the last
        // repeats.
        assertThat(ratios(new double[] {300, 100, 200, 350, 700, 0, 100}, new double[] {20, 10, 14, 19, 24, 0, 10}))
                .containsExactly(20.0, 10.0, NaN, NaN, 100.0, NaN, NaN);
    }

    @Test
    void startsFromTheCheapestWherePoliciesSaveMoney() {
        assertThat(ratios(new double[] {-10, -12, 8}, new double[] {1, 6, 10})).containsExactly(NaN, -2.0, 5.0);
    }

    @Test
    void isEmptyWhereNothingGainsLife() {
        assertThat(ratios(new double[] {10, 20}, new double[] {0, -1})).containsExactly(NaN, NaN);
    }
}
