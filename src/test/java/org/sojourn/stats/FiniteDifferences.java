package org.sojourn.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Checks a likelihood's own derivatives against finite differences of its value. */
public final class FiniteDifferences {
    private FiniteDifferences() {}

    public static void assertMatchDifferences(LogLikelihood likelihood, double[] at) {
        LogLikelihood valueOnly = likelihood::value;
        LogLikelihood.Derivatives expected = valueOnly.derivatives(at);
        LogLikelihood.Derivatives actual = likelihood.derivatives(at);
        double scale = 1 + Math.abs(expected.value());
        assertThat(actual.value()).isCloseTo(expected.value(), within(1e-10 * scale));
        assertThat(actual.gradient()).containsExactly(expected.gradient(), within(1e-6 * scale));
        for (int i = 0; i < at.length; i++) {
            assertThat(actual.information()[i]).containsExactly(expected.information()[i], within(1e-5 * scale));
        }
    }
}
