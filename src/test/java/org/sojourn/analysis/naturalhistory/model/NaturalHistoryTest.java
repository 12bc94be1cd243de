package org.sojourn.analysis.naturalhistory.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.Registries;
import org.sojourn.registry.Rounds;
import org.sojourn.simulate.France;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.FitException;

class NaturalHistoryTest {
    private static final Map<String, District> FRENCH = France.AREAS.stream()
            .collect(Collectors.toMap(
                    France.Area::name,
                    area -> new District(
                            area.interval(),
                            area.age(),
                            new District.Opportunistic(area.before(), 2, area.between()))));

    private static NaturalHistorySettings settings(Map<String, District> districts) {
        return new NaturalHistorySettings(0, districts, null, null, null);
    }

    private static MarkovModel fit(Rounds rounds, Map<String, District> districts) {
        return MarkovModel.fit(rounds, settings(districts), UnaryOperator.identity());
    }

    /** Against the matrix exponential by its series, with equal and nearly equal rates too. */
    @ParameterizedTest
    @CsvSource({
        "0.003, 0.3, 0.24, 0.62",
        "0.003, 0.25, 0.25, 0.5",
        "0.5, 0.25, 0.25, 0.5",
        "0.5001, 0.25, 0.25, 0.4999",
        "0.003, 0, 0.3, 0.3"
    })
    void theClosedFormIsTheMatrixExponential(double onset, double spread, double negative, double positive) {
        RealMatrix step = MatrixUtils.createRealMatrix(new double[][] {
                    {-onset, onset, 0, 0, 0},
                    {0, -spread - negative, spread, negative, 0},
                    {0, 0, -positive, 0, positive},
                    new double[5],
                    new double[5]
                })
                .scalarMultiply(2.5);
        RealMatrix term = MatrixUtils.createRealIdentityMatrix(5);
        RealMatrix sum = term;
        for (int power = 1; power < 40; power++) {
            term = term.multiply(step).scalarMultiply(1.0 / power);
            sum = sum.add(term);
        }
        Chain chain = new Chain(onset, new Progression(spread, negative, positive, 1));
        Undiagnosed start = new Undiagnosed(0.7, 0.2, 0.1);
        Undiagnosed end = chain.after(start, 2.5);
        Cancers surfaced = chain.surfacing(start, 2.5);
        assertThat(new double[] {end.healthy(), end.negative(), end.positive(), surfaced.negative(), surfaced.positive()
                })
                .containsExactly(sum.preMultiply(new double[] {0.7, 0.2, 0.1, 0, 0}), within(1e-12));
    }

    @Test
    void recoversTheGeneratorsRates() {
        MarkovModel model = fit(new France(40, 1).rounds(), FRENCH);
        // A correct fit misses one of these seven intervals in 1,400 tries.
        Confidence wide = new Confidence(0.9999);
        List<Estimate> estimates = new ArrayList<>(model.rates(wide));
        estimates.add(model.sensitivity(wide));
        List<Double> truth = new ArrayList<>(
                List.of(France.SPREAD, France.SURFACING_NEGATIVE, France.SURFACING_POSITIVE, France.SENSITIVITY));
        for (France.Area area : France.AREAS) {
            estimates.add(model.onset(area.name(), wide));
            truth.add(area.onset());
        }
        for (int i = 0; i < truth.size(); i++) {
            assertThat(truth.get(i))
                    .isBetween(estimates.get(i).lower(), estimates.get(i).upper());
            assertThat(estimates.get(i).upper() / estimates.get(i).lower()).isLessThan(1.2);
        }
    }

    @Test
    void firstScreensAloneCannotSeparateSensitivityFromSojourn() {
        Rounds screens = new France(1, 1).rounds().where(row -> row.round() == 1 && row.window() == null);
        assertThatThrownBy(() -> fit(screens, FRENCH))
                .isInstanceOf(FitException.class)
                .hasMessageContaining("cannot separate");
    }

    @Test
    void aSensitivityAtItsEdgeHasNoInterval() {
        // No cancer surfaces soon after the screen, as one that was missed would.
        Rounds rounds = new Rounds(
                List.of(
                        new Rounds.Row("A", null, 1, null, 50_000, 0, 0, 400),
                        new Rounds.Row("A", null, 1, new Rounds.Window(0, 0.5), 49_600, 0, 0, 0),
                        new Rounds.Row("A", null, 1, new Rounds.Window(0.5, 2), 49_600, 0, 0, 90),
                        new Rounds.Row("A", null, 2, null, 45_000, 0, 0, 180)),
                false);
        MarkovModel model = fit(rounds, Map.of("A", new District(2, 55, District.Opportunistic.NONE)));
        assertThat(model.sensitivityRunsToOne()).isTrue();
        assertThat(model.sensitivity(Registries.LEVEL).hasInterval()).isFalse();
        assertThat(model.meanSojourn(Registries.LEVEL).hasInterval()).isTrue();
    }

    @Test
    void anIntervalNeedNotBeWhole() {
        Progression rates = new Progression(0.3, 0.24, 0.62, 0.87);
        PredictedCancers cancers = PredictedCancers.of(rates, settings(Map.of()), new Regimen(0.0024, 57, 2.5, 5));
        Screens course = new Screens(new Chain(0.0024, rates), new District(2.5, 57, District.Opportunistic.NONE), 0);
        assertThat(cancers.screens()).extracting(PredictedCancers.Screen::time).containsExactly(0.0, 2.5);
        assertThat(cancers.foundIn(2).total()).isCloseTo(1e5 * course.found(2).total(), within(1e-9));
        assertThat(cancers.allBetween().total())
                .isCloseTo(
                        1e5
                                * (course.between(1, 0, 2.5).total()
                                        + course.between(2, 0, 2.5).total()),
                        within(1e-9));
    }

    @Test
    void deathsAreCountedAtTheFixedDate() {
        // One year. The screen's 80 + 20 have all of it to run; the 10 + 10 between, and the reference's 50 + 50, half.
        PredictedCancers cancers = new PredictedCancers(
                List.of(new PredictedCancers.Screen(0, new Cancers(80, 20))), List.of(new Cancers(10, 10)));
        DeathCount.Survival screened = (positive, years) -> 1 - years * (positive ? 0.2 : 0.05);
        DeathCount.Survival reference = (positive, years) -> 1 - years * (positive ? 0.6 : 0.2);
        Function<Double, DeathCount.Deaths> with =
                overdiagnosis -> DeathCount.of(cancers, screened, new Cancers(50, 50), reference, overdiagnosis);
        assertThat(with.apply(0.0).relativeRisk()).isCloseTo((4 + 4 + 1 + 3) / 20.0, within(1e-12));
        // A fifth of 100 is a quarter of the 80, whose risk becomes 0.05 / 0.75.
        assertThat(with.apply(0.2).screened()).isCloseTo(4 / 0.75 + 8, within(1e-12));
        assertThat(with.apply(0.77).possible()).isFalse();
    }
}
