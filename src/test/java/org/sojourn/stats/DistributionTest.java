package org.sojourn.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One contract for every distribution. */
class DistributionTest {
    /** From R 4.2 with mean 3: pgamma(t, k, scale = 3 / k), pweibull(t, k, 3 / gamma(1 + 1 / k)), plnorm(t, log(3) - k^2 / 2, k). */
    @ParameterizedTest
    @CsvSource({
        "GAMMA, 0.4, 0.01, 0.920245111807",
        "GAMMA, 0.4, 12, 0.0540783363736",
        "GAMMA, 0.4, 60, 4.0675311773e-05",
        "GAMMA, 2.5, 0.5, 0.974858697633",
        "GAMMA, 2.5, 60, 5.28514836094e-20",
        "WEIBULL, 0.4, 0.5, 0.454057040957",
        "WEIBULL, 2.5, 12, 4.94957165617e-11",
        "LOGNORMAL, 0.4, 60, 7.39533634749e-15",
        "LOGNORMAL, 2.5, 3, 0.105649773667",
        "EXPONENTIAL, 2.5, 3, 0.367879441171"
    })
    void survivalMatchesR(Distribution distribution, double shape, double time, double expected) {
        Curve curve = distribution.curve(Math.log(shape));
        assertThat(curve.survival(Math.log(time / 3))).isCloseTo(expected, withinPercentage(1e-7));
        assertThat(curve.survival(Math.log(time / 3), new Slopes()).value())
                .isCloseTo(expected, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @EnumSource
    void theAreaUnderTheCurveIsTheMean(Distribution distribution) {
        Curve curve = distribution.curve(-0.3);
        double area = IntStream.range(-2500, 1000)
                .mapToDouble(step -> step / 100.0)
                .map(z -> curve.survival(z) * Math.exp(z) / 100)
                .sum();
        assertThat(area).isCloseTo(1, within(1e-8));
    }

    @ParameterizedTest
    @EnumSource
    void derivativesMatchDifferencesInTheBodyAndTheTail(Distribution distribution) {
        for (double z : new double[] {-4, -0.5, 1, 2.6}) {
            for (double logShape : new double[] {-0.9, 0.4}) {
                FiniteDifferences.assertMatchDifferences(
                        logOf(distribution, (curve, at) -> curve.survival(at, new Slopes())),
                        new double[] {z, logShape});
                FiniteDifferences.assertMatchDifferences(
                        logOf(distribution, (curve, at) -> curve.density(at, new Slopes())),
                        new double[] {z, logShape});
                Curve exact = distribution.curve(logShape);
                assertThat(exact.density(z, new Slopes()).value())
                        .isCloseTo((exact.survival(z - 1e-5) - exact.survival(z + 1e-5)) / 2e-5, within(1e-8));
            }
        }
    }

    private static LogLikelihood logOf(Distribution distribution, BiFunction<Curve, Double, Slopes> function) {
        return new LogLikelihood() {
            @Override
            public double value(double[] at) {
                return derivatives(at).value();
            }

            @Override
            public LogLikelihood.Derivatives derivatives(double[] at) {
                Slopes own = function.apply(distribution.curve(at[1]), at[0]);
                double value = own.value();
                Slopes log = own.through(Math.log(value), 1 / value, -1 / (value * value));
                double shaped = distribution.hasShape() ? 1 : 0;
                return new LogLikelihood.Derivatives(
                        log.value(), new double[] {log.z(), shaped * log.k()}, new double[][] {
                            {-log.zz(), -shaped * log.zk()}, {-shaped * log.zk(), -shaped * log.kk()}
                        });
            }
        };
    }

    @ParameterizedTest
    @EnumSource
    void theTableAgreesWithTheFormula(Distribution distribution) {
        for (double logShape : new double[] {-2.5, -1, 0, 1, 2, 5}) {
            Curve exact = distribution.curve(logShape);
            Curve table = new TabulatedCurve(exact);
            for (double z = -12; z < 6; z += 0.0137) {
                assertThat(table.survival(z)).isCloseTo(exact.survival(z), within(1e-7));
            }
        }
    }

    @Test
    void theGammaSeriesHoldsUpToItsTailAtAnyShape() {
        for (double logShape = -6; logShape <= 6; logShape += 0.25) {
            double shape = Math.exp(logShape);
            double x = shape + 5.99 + 2 * Math.sqrt(shape);
            assertThat(Distribution.GAMMA.curve(logShape).survival(Math.log(x / shape)))
                    .isCloseTo(Gamma.regularizedGammaQ(shape, x), within(1e-11));
        }
    }
}
