package org.sojourn.analysis.naturalhistory.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class DeathCountTest {
    private static DeathCount.Deaths twoYears(double overdiagnosis) {
        return DeathCount.of(
                new PredictedCancers(
                        List.of(
                                new PredictedCancers.Screen(0, new Cancers(80, 20)),
                                new PredictedCancers.Screen(1, new Cancers(40, 10))),
                        List.of(new Cancers(6, 4), new Cancers(10, 10))),
                (positive, years) -> 1 - (positive ? 0.1 : 0.02) * years,
                new Cancers(30, 40),
                (positive, years) -> 1 - (positive ? 0.2 : 0.04) * years,
                overdiagnosis);
    }

    /** 24 of the 120 node-negative cancers found are harmless, so survival of 0.96 and 0.98 is 0.95 and 0.975. */
    @Test
    void twoScreensWorkedByHand() {
        DeathCount.Deaths deaths = twoYears(0.16);
        double found = 80 * 0.05 + 20 * 0.2 + 40 * 0.025 + 10 * 0.1;
        double between = 6 * 0.06 + 4 * 0.3 + 10 * 0.02 + 10 * 0.1;
        assertThat(deaths.screened()).isCloseTo(found + between, within(1e-12));
        assertThat(deaths.reference()).isCloseTo(30 * 0.08 + 40 * 0.4, within(1e-12));
        assertThat(deaths.relativeRisk()).isCloseTo(12.76 / 18.4, within(1e-12));
        assertThat(deaths.possible()).isTrue();
    }

    @Test
    void moreCannotBeHarmlessThanSurvive() {
        assertThat(twoYears(0.78).possible()).isFalse();
    }
}
