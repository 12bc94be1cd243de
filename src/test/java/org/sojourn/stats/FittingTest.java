package org.sojourn.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

class FittingTest {
    private static final Confidence LEVEL = new Confidence(0.95);

    @Test
    void findsTheTopOfRosenbrocksRidge() {
        Fit fit = Maximiser.maximise(p -> -100 * Math.pow(p[1] - p[0] * p[0], 2) - Math.pow(1 - p[0], 2), new double[] {
            -1.2, 1
        });
        assertThat(fit.converged()).isTrue();
        assertThat(fit.coefficients()).containsExactly(new double[] {1, 1}, within(1e-3));
    }

    @Test
    void keepsTheBestOfSeveralMaxima() {
        // Maxima near -1 and +1; the tilt makes the second higher.
        Fit fit = Maximiser.bestOf(
                p -> -Math.pow(p[0] * p[0] - 1, 2) + 0.1 * p[0], List.of(new double[] {-1.5}, new double[] {1.5}));
        assertThat(fit.coefficients()[0]).isCloseTo(1.0123, within(1e-3));
    }

    /** R 4.2: glm(y ~ x + offset(log(e)), family = poisson). */
    @Test
    void poissonRegressionMatchesR() {
        List<Integer> x = List.of(-1, -1, 0, 0, 0, 0, 1, 1, 1);
        PoissonRegression regression = new PoissonRegression(
                Design.over(x).linear("x", value -> value).build(),
                x,
                new double[] {2, 3, 6, 7, 8, 9, 10, 12, 15},
                new double[] {10, 12, 11, 9, 10, 13, 10, 11, 12});
        Fit fit = regression.fit();
        assertThat(fit.coefficients()).containsExactly(new double[] {-0.496421932453, 0.661238844107}, within(1e-5));
        assertThat(fit.standardError(DesignRow.unit(1))).isCloseTo(0.177882241001, within(1e-5));
        assertThat(regression.dispersion(fit)).isCloseTo(0.316297742907, within(1e-5));
        FiniteDifferences.assertMatchDifferences(regression, new double[] {0.1, -0.2});
    }

    @Test
    void aLevelWithoutEventsIsNotIdentifiedAndSpoilsNoOther() {
        List<Integer> levels = List.of(0, 1, 2);
        Fit fit = new PoissonRegression(
                        Design.over(levels)
                                .categorical("level", levels, level -> level)
                                .build(),
                        levels,
                        new double[] {25, 0, 100},
                        new double[] {1, 1, 1})
                .fit();
        assertThat(fit.estimate(1, LEVEL).hasInterval()).isFalse();
        assertThat(fit.standardError(DesignRow.unit(2))).isCloseTo(Math.sqrt(1.0 / 25 + 1.0 / 100), within(1e-6));
    }

    @Test
    void aDesignListsWhatItLeavesOut() {
        Design<Integer> design = Design.over(List.of(1, 2, 3))
                .categorical("level", List.of("a", "b", "c"), row -> row == 1 ? 1 : 2)
                .linear("own", row -> row * row)
                .linear("twice", row -> 2 * row * row)
                .build();
        assertThat(design.names())
                .extracting(name -> name.term() + name.level())
                .containsExactly("intercept", "levelc", "own");
        assertThat(design.unused()).containsExactly(new Design.Name("level", "a"));
        assertThat(design.repeated()).containsExactly(new Design.Name("twice", ""));
        assertThat(design.names().stream().filter(design::isConfounded)).containsExactly(new Design.Name("own", ""));
    }

    /** By hand: 5/6 at 1, then 5/6 × 3/4 at 6. The limits are R survival's, with conf.type = "log-log". */
    @Test
    void kaplanMeierKeepsThoseCensoredAtAnEventAtRisk() {
        KaplanMeier.Builder builder = new KaplanMeier.Builder();
        List.of(9, 1, 6).forEach(time -> builder.add(time, true, 1));
        List.of(6, 1, 8).forEach(time -> builder.add(time, false, 1));
        KaplanMeier curve = builder.build();
        assertThat(new double[] {curve.at(0.5), curve.at(1), curve.at(7), curve.at(20)})
                .containsExactly(new double[] {1, 5.0 / 6, 0.625, 0}, within(1e-12));
        assertThat(curve.estimate(6, LEVEL).lower()).isCloseTo(0.141853389932, within(1e-9));
        assertThat(curve.estimate(6, LEVEL).upper()).isCloseTo(0.893050604499, within(1e-9));
    }

    @Test
    void theRegionOfABentRidgeIsTracedToItsEnds() {
        // Deviance u² + 100 (v - u²)², so u reaches ±√5.991 and v reaches 5.991 + 1/400.
        LikelihoodRegion region = LikelihoodRegion.trace((u, v) -> -(u * u + 100 * Math.pow(v - u * u, 2)) / 2, LEVEL);
        assertThat(region.open()).isFalse();
        assertThat(region.border())
                .hasSizeGreaterThanOrEqualTo(72)
                .allSatisfy(at -> assertThat(at.u() * at.u() + 100 * Math.pow(at.v() - at.u() * at.u(), 2))
                        .isCloseTo(5.9915, within(2e-3)));
        assertThat(region.border().stream()
                        .mapToDouble(LikelihoodRegion.Shift::v)
                        .max()
                        .orElseThrow())
                .isCloseTo(5.994, within(0.01));
    }

    @Test
    void aSmallRegionIsTracedFromFewEvaluationsAndStillLiesOnTheBorder() {
        // Two Poisson counts, of 400 and 900, with log means shifted by u and by u + v.
        DoubleBinaryOperator logLikelihood = (u, v) -> 400 * (u - Math.expm1(u)) + 900 * (u + v - Math.expm1(u + v));
        AtomicInteger evaluations = new AtomicInteger();
        LikelihoodRegion region = LikelihoodRegion.trace(
                (u, v) -> {
                    evaluations.incrementAndGet();
                    return logLikelihood.applyAsDouble(u, v);
                },
                LEVEL);
        assertThat(region.border())
                .hasSizeGreaterThanOrEqualTo(72)
                .allSatisfy(at -> assertThat(-2 * logLikelihood.applyAsDouble(at.u(), at.v()))
                        .isCloseTo(5.9915, within(2e-3)));
        assertThat(evaluations.get()).isLessThan(2 * region.border().size());
    }

    @Test
    void aRegionThatLevelsOffIsOpen() {
        assertThat(LikelihoodRegion.trace((u, v) -> -Math.pow(Math.expm1(u), 2) - v * v, LEVEL)
                        .open())
                .isTrue();
    }

    @Test
    void sharesStayBetweenZeroAndOne() {
        List<double[]> parts = List.of(new double[] {1, 0.9}, new double[] {0.6, 0.1});
        assertThat(MixtureShares.closest(parts, new double[] {0.9, 0.7}))
                .containsExactly(new double[] {0.75, 0.25}, within(1e-12));
        assertThat(MixtureShares.closest(parts, new double[] {0.2, 0})).containsExactly(0, 1);
    }
}
