package org.sojourn.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Against R's survival 3.5-3, on: i = 1:60; entry = (i*5) %% 7 * (i %% 3 > 0); exit = entry + 1 + (i*i) %% 11; death =
 * i %% 4 > 0; x = i %% 2; z = (i*7) %% 10. Many entries tie with deaths, and rounding error must not part them.
 */
class DelayedEntryTest {
    private static List<CoxRegression.Exit> exits(double error) {
        Random random = new Random(1);
        return IntStream.rangeClosed(1, 60)
                .mapToObj(i -> {
                    int entry = i % 3 > 0 ? i * 5 % 7 : 0;
                    return new CoxRegression.Exit(
                            DesignRow.of(new double[] {i % 2, i * 7 % 10}),
                            entry + error * (random.nextDouble() - 0.5),
                            entry + 1 + i * i % 11 + error * (random.nextDouble() - 0.5),
                            i % 4 > 0,
                            1);
                })
                .toList();
    }

    /** coxph(Surv(entry, exit, death) ~ x + z), its survfit at zero, and the same after survSplit at 6 with x by period. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 5e-9})
    void coxAgreesWithR(double error) {
        CoxRegression cox = CoxRegression.of(2, exits(error));
        Fit fit = cox.fit();
        assertThat(fit.coefficients()).containsExactly(new double[] {0.7151581, -0.0089165}, within(1e-6));
        assertThat(fit.standardError(DesignRow.unit(0))).isCloseTo(0.3252879, within(1e-6));
        assertThat(fit.standardError(DesignRow.unit(1))).isCloseTo(0.0543509, within(1e-6));
        assertThat(fit.logLikelihood()).isCloseTo(-130.9575942, within(1e-6));
        assertThat(cox.baselineHazard(fit.coefficients(), 6)).isCloseTo(0.5630801, within(1e-6));
        List<CoxRegression> periods = List.of(cox.between(0, 6.5), cox.between(6.5, 99));
        assertThat(PeriodInteraction.test(periods, fit, new int[] {0}).statistic())
                .isCloseTo(0.0038547, within(1e-6));
    }

    /** summary(survfit(Surv(entry, exit, death) ~ 1, conf.type = "log-log"), times = 6). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 5e-9})
    void kaplanMeierAgreesWithR(double error) {
        KaplanMeier.Builder builder = new KaplanMeier.Builder();
        exits(error).forEach(exit -> builder.add(exit.entry(), exit.time(), exit.death(), 1));
        KaplanMeier.Builder copy = new KaplanMeier.Builder();
        copy.addAll(builder);
        KaplanMeier curve = copy.build();
        Estimate estimate = curve.estimate(6, new Confidence(0.95));
        assertThat(new double[] {curve.at(6), estimate.lower(), estimate.upper()})
                .containsExactly(new double[] {0.4352437, 0.2884983, 0.5731165}, within(1e-6));
    }
}
