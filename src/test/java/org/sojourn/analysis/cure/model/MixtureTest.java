package org.sojourn.analysis.cure.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.stats.Distribution;

class MixtureTest {
    /** With half cured, exp(-(t / scale)^k) = 0.02, and the mean of 3 is the scale times Γ(1 + 1/k) = (1/k)!. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void theTimeToCureIsWeibullsQuantile(int inverseShape) {
        double expected = 3;
        for (int i = 1; i <= inverseShape; i++) {
            expected *= Math.log(50) / i;
        }
        assertThat(new Mixture(0, Math.log(3), Distribution.WEIBULL.curve(-Math.log(inverseShape))).timeToCure())
                .isCloseTo(expected, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @EnumSource(Distribution.class)
    void anExtremeShapeStillGivesATime(Distribution distribution) {
        for (int logShape = -20; logShape <= 20; logShape++) {
            assertThat(new Mixture(0, 1, distribution.curve(logShape)).timeToCure())
                    .isPositive()
                    .isFinite();
        }
    }
}
