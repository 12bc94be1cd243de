package org.sojourn.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoxRegressionTest {
    private static CoxRegression.Exit exit(double time, boolean death, int count, double... terms) {
        return new CoxRegression.Exit(DesignRow.of(terms), time, death, count);
    }

    /** By hand: L = r / ((r + 2) (r + 2 - (r + 1) / 2)) peaks at r = sqrt 6, where Breslow's would at 2. */
    @Test
    void tiesAreEfrons() {
        Fit fit = CoxRegression.of(1, List.of(exit(1, true, 1, 1), exit(1, true, 1, 0), exit(2, false, 1, 0)))
                .fit();
        double r = Math.sqrt(6);
        assertThat(Math.exp(fit.coefficients()[0])).isCloseTo(r, within(1e-7));
        assertThat(fit.logLikelihood()).isCloseTo(Math.log(2 * r / ((r + 2) * (r + 3))), within(1e-8));
    }

    @Test
    void aGroupedRowIsThatManyTiedPeople() {
        List<CoxRegression.Exit> grouped = List.of(exit(1, true, 3, 1), exit(1, true, 2, 0), exit(2, false, 4, 0));
        List<CoxRegression.Exit> single = grouped.stream()
                .flatMap(row ->
                        Collections.nCopies(row.count(), new CoxRegression.Exit(row.row(), row.time(), row.death(), 1))
                                .stream())
                .toList();
        double[] at = {0.4};
        assertThat(CoxRegression.of(1, grouped).value(at))
                .isCloseTo(CoxRegression.of(1, single).value(at), within(1e-12));
    }

    @Test
    void derivativesMatchFiniteDifferences() {
        CoxRegression whole = CoxRegression.of(
                2,
                IntStream.range(0, 40)
                        .mapToObj(i -> exit(1 + i % 7, i % 5 != 0, 1 + i % 3, i % 2, Math.sin(i)))
                        .toList());
        FiniteDifferences.assertMatchDifferences(whole, new double[] {0.3, -0.7});
        FiniteDifferences.assertMatchDifferences(
                new PeriodInteraction(List.of(whole.between(0, 3), whole.between(3, 9)), 2, new int[] {1}),
                new double[] {0.3, -0.7, 0.5});
    }
}
