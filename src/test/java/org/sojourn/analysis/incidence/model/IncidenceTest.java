package org.sojourn.analysis.incidence.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.Registries;
import org.sojourn.programme.Component;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.stats.Estimate;

/** Two areas, one age and two years; area 1 invites. Each cell has 10,000 person-years. */
class IncidenceTest {
    private static final Range AGE = Range.of(50);
    private static final Programme PROGRAMME = new Programme(AGE, 2);
    private static final Stratum INVITED = new Stratum(Component.FIRST_INVITATION, AGE);

    private static Registry registry(List<Integer> inviting, int... counts) {
        List<Case> cases = IntStream.range(0, 4)
                .mapToObj(cell -> Registries.diagnoses(cell / 2, 2000 + cell % 2, 50, counts[cell]))
                .toList();
        List<Invitations.Invitation> invitations = inviting.stream()
                .flatMap(area -> Stream.of(2000, 2001).map(year -> new Invitations.Invitation(area, year - 50, year)))
                .toList();
        return Registries.of(
                Registries.study(AGE, new Range(2000, 2001)),
                2,
                cases,
                Registries.population(2, new Range(2000, 2004), AGE, 10_000),
                new Invitations(invitations, 2001),
                null);
    }

    private static Incidence fit(Registry registry) {
        return Incidence.fit(
                registry, Schedule.observed(registry, PROGRAMME), new IncidenceSettings(1, null, false, null));
    }

    /** The cases in 2004 under the programme and under none. */
    private static double[] projected(Registry registry, Trend trend, int minimumCases) {
        ProjectionSettings settings = new ProjectionSettings(
                2002, 2004, trend, 2002, minimumCases, List.of(new Scenario("on", AGE), new Scenario("off", null)));
        return Projection.of(registry, PROGRAMME, fit(registry), settings).all().cases().stream()
                .mapToDouble(cases -> cases.total(2004, AGE))
                .toArray();
    }

    @Test
    void theRelativeRiskIsTheRatioOfRates() {
        Estimate risk = fit(registry(List.of(1), 10, 20, 30, 60)).all().relativeRisk(INVITED, Registries.LEVEL);
        assertThat(risk.value()).isCloseTo(3, within(1e-5));
        assertThat(risk.upper()).isCloseTo(3 * Math.exp(1.959964 * Math.sqrt(1.0 / 30 + 1.0 / 90)), within(1e-4));
    }

    @Test
    void bothTrendsContinueFromTheOrigin() {
        // Rates double each year, so each area expects 40 uninvited cases in 2002.
        Registry doubling = registry(List.of(1), 10, 20, 30, 60);
        assertThat(projected(doubling, Trend.EXPONENTIAL, 10)).containsExactly(new double[] {960, 320}, within(1e-2));
        assertThat(projected(doubling, Trend.LINEAR, 10)[1]).isCloseTo(80 * (1 + 2 * Math.log(2)), within(1e-2));
    }

    @Test
    void aFallingTrendIsAlwaysExponential() {
        assertThat(projected(registry(List.of(1), 160, 80, 480, 240), Trend.LINEAR, 10)[1])
                .isCloseTo(20, within(1e-3));
    }

    @Test
    void aThinStratumIsProjectedAsUninvited() {
        assertThat(projected(registry(List.of(1), 10, 20, 30, 60), Trend.EXPONENTIAL, 91))
                .containsExactly(new double[] {320, 320}, within(1e-2));
    }

    @Test
    void anAssumedRiskVariesAsWidelyAsThoseEstimated() {
        Registry registry = registry(List.of(1), 10, 20, 30, 60);
        ProjectionSettings settings =
                new ProjectionSettings(2002, 2004, Trend.LINEAR, 2002, 10, List.of(new Scenario("on", AGE)));
        Projector projector = Projection.of(registry, PROGRAMME, fit(registry), settings)
                .all()
                .projector();
        assertThat(projector.assumedSpread(INVITED)).isZero();
        assertThat(projector.assumedSpread(new Stratum(Component.SUBSEQUENT_INVITATION, AGE)))
                .isCloseTo(Math.sqrt(Math.pow(Math.log(3), 2) + 1.0 / 30 + 1.0 / 90), within(1e-5));
    }

    @Test
    void aStratumWithoutCasesHasNoEstimate() {
        Registry registry = registry(List.of(1), 10, 20, 0, 0);
        assertThat(fit(registry).all().relativeRisk(INVITED, Registries.LEVEL).exists())
                .isFalse();
        assertThat(projected(registry, Trend.EXPONENTIAL, 10)).containsExactly(new double[] {320, 320}, within(1e-2));
    }

    @Test
    void withoutUninvitedWomenOnlyWhatWasSeenIsProjected() {
        Registry everybody = registry(List.of(0, 1), 10, 20, 30, 60);
        assertThat(fit(everybody).all().relativeRisk(INVITED, Registries.LEVEL).exists())
                .isFalse();
        double[] cases = projected(everybody, Trend.EXPONENTIAL, 10);
        assertThat(cases[0]).isCloseTo(640, within(1e-2));
        assertThat(cases[1]).isNaN();
    }
}
