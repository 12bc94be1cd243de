package org.sojourn.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PercentilesTest {
    @Test
    void agreesWithQuantileInR() {
        // quantile(c(10, 1, 4, 2, 7), c(0.05, 0.95)) is 1.2 and 9.4.
        Estimate estimate = new Percentiles(new double[] {10, 1, Double.NaN, 4, 2, 7}).around(5, new Confidence(0.9));
        assertThat(estimate.value()).isEqualTo(5);
        assertThat(estimate.lower()).isCloseTo(1.2, within(1e-12));
        assertThat(estimate.upper()).isCloseTo(9.4, within(1e-12));
    }

    @Test
    void noDrawsGiveNoInterval() {
        assertThat(new Percentiles(new double[] {Double.NaN})
                        .around(1, new Confidence(0.95))
                        .hasInterval())
                .isFalse();
    }
}
