package org.sojourn.analysis.lifetime.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

/** The observed ratio's draws, tied to the model's expected deaths. Worked by hand. */
class SharedErrorTest {
    private static final double[] LOG_RATIOS = {-0.3, -0.25, -0.25, -0.35, -0.35};

    @Test
    void moreExpectedDeathsLowerTheRatioAndItsVarianceStays() {
        // Of a standard error of 0.05, 0.03 is shared and 0.04 is left.
        assertArrayEquals(
                new double[] {-0.3, -0.29, -0.23, -0.37, -0.31},
                CalibratedBasis.sharingError(LOG_RATIOS, new double[] {2, 2.03, 1.97, 2.03, 1.97}),
                1e-12);
    }

    @Test
    void noMoreThanTheRatiosOwnErrorIsShared() {
        assertArrayEquals(
                new double[] {-0.3, -0.35, -0.25, -0.35, -0.25},
                CalibratedBasis.sharingError(LOG_RATIOS, new double[] {2, 2.2, 1.8, 2.2, 1.8}),
                1e-12);
    }

    @Test
    void withoutDrawsTheEstimateStays() {
        assertArrayEquals(new double[] {-0.3}, CalibratedBasis.sharingError(new double[] {-0.3}, new double[] {2}));
    }
}
