package org.sojourn.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RandomInterceptPoissonTest {
    /** R 4.2: optim over the log-likelihood, each cluster's intercept integrated out by integrate(). */
    @Test
    void matchesDirectIntegrationInR() {
        double[][] events = {{3, 9}, {12, 20}, {0, 2}, {25, 61}, {7, 10}};
        double[][] exposure = {{10, 12}, {9, 11}, {4, 3}, {20, 22}, {15, 9}};
        List<Integer> x = List.of(0, 1);
        Design<Integer> design = Design.over(x).linear("x", value -> value).build();
        double[] totals = {47, 102};
        RandomInterceptPoisson model = new RandomInterceptPoisson(
                design.rows(x),
                totals,
                IntStream.range(0, 5)
                        .mapToObj(i -> new RandomInterceptPoisson.Cluster(
                                events[i][0] + events[i][1], DesignRow.of(exposure[i])))
                        .toList());
        Fit fit = model.fit(new PoissonRegression(design, x, totals, new double[] {58, 57}).fit());
        assertThat(fit.coefficients()).containsExactly(new double[] {-0.518407, 0.738317, 0.575208}, within(1e-4));
        assertThat(fit.standardError(DesignRow.unit(0))).isCloseTo(0.31478, within(1e-4));
        FiniteDifferences.assertMatchDifferences(model, new double[] {0.1, 0.5, 0.4});
    }
}
