package org.sojourn.analysis.incidence.model;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.scenarios.model.Comparison;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.FitException;
import org.sojourn.stats.SeededRandom;

/** The long decimals come from a separate implementation of the method in NumPy. */
class TrendLayerTest {
    private static final List<Range> BANDS = List.of(new Range(50, 54), new Range(55, 59), new Range(60, 61));

    /** Single ages that leave the last band short, more years than the layer uses, and a late rise. */
    private static Projection.Stage bent(int years, int period) {
        Series series = Series.of(
                Series.bands(50, 1, 12), years, 3, (year, age) -> (7 * year + 3 * age) % 5 + Math.max(0, year - 14));
        return series.project(series.registry(years, period), Trend.ADAPTIVE, 0).all();
    }

    private static void assertLayer(Projection.Stage stage, double[] weights, double[] lastCases, double[] root) {
        TrendLayer layer = requireNonNull(stage.projector().layer());
        ProjectedCases cases = stage.cases().get(0);
        assertThat(Stream.of(TrendShape.values()).mapToDouble(layer::weight).toArray())
                .containsExactly(weights, within(1e-6));
        assertThat(BANDS.stream()
                        .mapToDouble(band -> cases.total(cases.years().to(), band))
                        .toArray())
                .containsExactly(lastCases, within(1e-4));
        List<double[]> errors = layer.errors();
        assertThat(new double[] {
                    errors.get(0)[0], errors.get(0)[8], errors.get(4)[8], errors.get(8)[8], errors.get(8)[0]
                })
                .containsExactly(root, within(1e-6));
    }

    @Test
    void weightsCasesAndErrorsAgreeWithNumPy() {
        assertLayer(
                bent(23, 1),
                new double[] {0.0007842, 0.0141306, 0.9850852},
                new double[] {57.41396, 59.61102, 23.28254},
                new double[] {0.1973216, 0.0864267, 0.0636053, 0.0647438, 0});
    }

    @Test
    void periodsStandAtTheirMidpoints() {
        assertLayer(
                bent(25, 5),
                new double[] {0.0099075, 0.0113816, 0.9787109},
                new double[] {62.91505, 64.94526, 25.76995},
                new double[] {0.2523660, 0.1421554, 0.0636386, 0.0645163, 0});
    }

    @Test
    void predictionIntervalsAddTheLayerTheRegressionAndChance() {
        Series flat = Series.of(Series.bands(50, 5, 1), 10, 5, (year, age) -> 400);
        Estimate predicted = flat.compare(flat.registry(10, 1), Trend.ADAPTIVE, 200_000)
                .total(Measure.CASES, Range.of(Series.FIRST_YEAR + 14), 0)
                .predicted();
        double layer = 0.021554;
        // The last year is 4.5 from the mean of ten, whose squared distances add up to 82.5.
        double regression = (1.0 / 10 + 4.5 * 4.5 / 82.5) / 400;
        assertThat(predicted.value()).isCloseTo(400 * Math.exp(0.0012347), within(1e-3));
        assertThat(Math.log(predicted.upper() / predicted.lower()) / (2 * 1.959964))
                .isCloseTo(Math.sqrt(layer + regression + 1.0 / 400), withinPercentage(1));
    }

    @Test
    void tooLittleDataIsExplained() {
        Series old = Series.of(Series.bands(50, 5, 2), 30, 5, (year, age) -> year == 0 ? 40 : 0);
        assertThatThrownBy(() -> old.project(old.registry(30, 1), Trend.ADAPTIVE, 1))
                .isInstanceOf(FitException.class)
                .hasMessageContaining("no cases in them");
        Series once = Series.of(Series.bands(50, 5, 2), 10, 5, (year, age) -> year == 0 ? 3 : 0);
        assertThatThrownBy(() -> once.project(once.registry(10, 1), Trend.ADAPTIVE, 1))
                .isInstanceOf(FitException.class)
                .hasMessageContaining("too few years");
        Series flat = Series.of(Series.bands(50, 5, 2), 5, 5, (year, age) -> 40);
        assertThatThrownBy(() -> flat.project(flat.registry(5, 5), Trend.ADAPTIVE, 1))
                .isInstanceOf(FitException.class)
                .hasMessageContaining("1980");
    }

    /** Short or long, sparse or huge, in narrow or broad bands, years or periods. */
    @Test
    void anySeriesGivesAPlausibleForecastOrAReason() {
        Random choice = new Random(1);
        SeededRandom chance = new SeededRandom(1, "cases");
        int forecasts = 0;
        for (int trial = 0; trial < 300; trial++) {
            int period = choice.nextInt(4) == 0 ? 5 : 1;
            int years = period * (2 + choice.nextInt(period == 1 && choice.nextBoolean() ? 24 : 4));
            double mean = Math.pow(10, choice.nextDouble(-2, choice.nextBoolean() ? 0 : 5));
            List<Range> ages = Series.bands(30, List.of(1, 5, 10, 15).get(choice.nextInt(4)), 1 + choice.nextInt(4));
            Series series = Series.of(ages, years, 5, (year, age) -> (int) chance.poisson(mean));
            Registry registry = series.registry(years, period);
            Comparison comparison;
            try {
                comparison = series.compare(registry, Trend.ADAPTIVE, 100);
            } catch (FitException explained) {
                assertThat(mean * years * ages.size())
                        .as("cases in a refused series")
                        .isLessThan(20);
                continue;
            }
            forecasts++;
            int most = Stream.of(series.cases())
                    .mapToInt(year -> Arrays.stream(year).sum())
                    .max()
                    .orElseThrow();
            Estimate last =
                    comparison.total(Measure.CASES, comparison.targetYear(), 0).predicted();
            String name = trial + ": " + period + " " + Arrays.deepToString(Arrays.copyOf(series.cases(), years));
            assertThat(last.value()).as(name).isBetween(0.01 * mean * ages.size(), 10.0 * most);
            if (mean > 10) {
                assertThat(last.value()).as(name).isStrictlyBetween(last.lower(), last.upper());
            }
        }
        assertThat(forecasts).isGreaterThan(150);
    }
}
