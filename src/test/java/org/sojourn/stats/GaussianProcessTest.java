package org.sojourn.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.stats.GaussianProcess.Seen;

class GaussianProcessTest {
    @Test
    void aRandomWalkSeenTwiceIsWorkedByHand() {
        // A = [2 1; 1 3] has determinant 5, and A⁻¹ z = (0, 1).
        GaussianProcess walk = GaussianProcess.<Double>given(
                Math::min, List.of(new Seen<>(1.0, 1, 1), new Seen<>(2.0, 3, 1)), List.of(1.0, 4.0));
        assertThat(walk.mean()).containsExactly(new double[] {1, 2}, within(1e-12));
        assertThat(walk.covariance()[0]).containsExactly(new double[] {0.4, 0.2}, within(1e-12));
        assertThat(walk.covariance()[1]).containsExactly(new double[] {0.2, 2.6}, within(1e-12));
        assertThat(walk.logLikelihood()).isCloseTo(-(3 + Math.log(5)) / 2, within(1e-12));
    }
}
