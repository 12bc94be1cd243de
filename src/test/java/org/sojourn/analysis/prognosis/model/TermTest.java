package org.sojourn.analysis.prognosis.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.Registries;
import org.sojourn.registry.Case;
import org.sojourn.registry.Status;
import org.sojourn.stats.Estimate;

class TermTest {
    private static Patient sized(int count, double size) {
        Case found = Registries.patient(2000, 60, 0, count, 1, Status.ALIVE);
        return new Patient(found, found.followUp(), new double[] {size});
    }

    /** Sizes of 10, 10, 35, 35, 35 and 55 have a mean of 30, and squares about it of 1,500. */
    @Test
    void aNumbersRatioIsShownForThePowerOfTenBelowItsSpread() {
        Term size = Term.of(
                new Variable("size", List.of(), row -> 0), 0, List.of(sized(2, 10), sized(3, 35), sized(1, 55)));
        assertThat(size.centre()).isCloseTo(30, within(1e-12));
        assertThat(size.spread()).isCloseTo(Math.sqrt(250), within(1e-12));
        assertThat(size.step()).isEqualTo(10);
        HazardRatio ratio = new HazardRatio(size, "", 6, 1, HazardRatio.State.ESTIMATED, new Estimate(0.1, 0, 0.2));
        assertThat(ratio.perStep().value()).isCloseTo(Math.E, within(1e-12));
    }
}
