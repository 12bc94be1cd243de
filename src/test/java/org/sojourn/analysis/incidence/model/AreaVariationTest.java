package org.sojourn.analysis.incidence.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.Registries;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.stats.Estimate;

/** Four areas with so many cases that their log rates are as good as observed, which makes the fit a normal sample's. */
class AreaVariationTest {
    private static AreaVariation fit(int low, int high) {
        Range ages = new Range(50, 51);
        Range years = new Range(2000, 2001);
        List<Case> cases = IntStream.range(0, 16)
                .mapToObj(i -> Registries.diagnoses(i / 4, 2000 + i % 2, 50 + i / 2 % 2, i < 8 ? low : high))
                .toList();
        Registry registry = Registries.of(
                Registries.study(ages, years), 4, cases, Registries.population(4, years, ages, 1e6), null, null);
        Schedule schedule = Schedule.observed(registry, null);
        return Incidence.fit(registry, schedule, new IncidenceSettings(0, null, true, null))
                .withRandomIntercept(registry, schedule)
                .get(0);
    }

    @Test
    void theSpreadIsThatOfTheAreasLogRates() {
        Estimate spread = fit(2000, 4000).spread(Registries.LEVEL);
        assertThat(spread.value()).isCloseTo(Math.log(2) / 2, within(1e-3));
        // The log of a standard deviation from k values has variance 1 / 2k.
        assertThat(spread.upper() / spread.value()).isCloseTo(Math.exp(1.959964 / Math.sqrt(8)), within(0.01));
    }

    @Test
    void equalAreasHaveNoSpreadAndHalfTheUsualP() {
        AreaVariation equal = fit(2000, 2000);
        assertThat(equal.spread(Registries.LEVEL).value()).isZero();
        assertThat(equal.p()).isCloseTo(0.5, within(1e-2));
    }
}
