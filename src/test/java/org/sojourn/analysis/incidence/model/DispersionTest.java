package org.sojourn.analysis.incidence.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.programme.Component;
import org.sojourn.registry.Range;

class DispersionTest {
    private static Observation seen(int year, int age, double cases) {
        return new Observation(new Cell(0, Range.of(year), Range.of(age), Component.NOT_INVITED), new Count(cases, 1));
    }

    @Test
    void anAgeWithAlmostNoCasesExpectedIsLeftOutOnlyWhereItSwampsTheRest() {
        List<Observation> rows =
                List.of(seen(2000, 0, 1), seen(2000, 60, 110), seen(2001, 60, 90), seen(2002, 60, 100));
        // At age 60 the chi-square is 1 + 1 + 0. The infant adds 0.999^2 / 0.001 = 998, or 0.5^2 / 0.5 = 0.5.
        assertThat(Dispersion.of(1000.0 / 3, rows, new double[] {0.001, 100, 100, 100}, 1))
                .isEqualTo(new Dispersion(1, true));
        assertThat(Dispersion.of(2.5 / 3, rows, new double[] {0.5, 100, 100, 100}, 1))
                .isEqualTo(new Dispersion(2.5 / 3, false));
    }
}
