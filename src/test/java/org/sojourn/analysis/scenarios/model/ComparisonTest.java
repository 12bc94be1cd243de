package org.sojourn.analysis.scenarios.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.Registries;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.backtest.model.BackTest;
import org.sojourn.analysis.backtest.model.BackTestSettings;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceSettings;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.ProjectionSettings;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.analysis.mortality.model.DeathSum;
import org.sojourn.analysis.scenarios.ScenariosAnalysis;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.simulate.SyntheticRegistry;
import org.sojourn.stats.Estimate;

class ComparisonTest {
    private static final Range AGE = Range.of(50);
    private static final SyntheticRegistry SOURCE = SyntheticRegistry.finland(12, 0.4);
    private static final String ANALYSES = """
            cure: {cured: [invitation], mean: [year, age], shape: []}
            otherCause: {}
            projection:
              changeYear: 2005
              targetYear: 2009
              scenarios: [{name: A, ages: 50-59}, {name: B, ages: 50-69}, {name: Same, ages: 50-59}]
            """;

    /** Area 1 is invited. The rates have no trend: 1,000 cases a year uninvited and 3,000 invited. */
    private static Registry twoAreas() {
        List<Case> cases = IntStream.range(0, 6)
                .mapToObj(cell -> Registries.diagnoses(cell / 3, 2000 + cell % 3, 50, cell < 3 ? 1000 : 3000))
                .toList();
        List<Invitations.Invitation> invitations = IntStream.range(2000, 2003)
                .mapToObj(year -> new Invitations.Invitation(1, year - 50, year))
                .toList();
        return Registries.of(
                Registries.study(AGE, new Range(2000, 2002)),
                2,
                cases,
                Registries.population(2, new Range(2000, 2003), AGE, 1e6),
                new Invitations(invitations, 2002),
                null);
    }

    @Test
    void intervalsAgreeWithTheDeltaMethodWorkedByHand() {
        Registry registry = twoAreas();
        Programme programme = new Programme(AGE, 2);
        Incidence incidence = Incidence.fit(
                registry, Schedule.observed(registry, programme), new IncidenceSettings(0, null, false, null));
        Projection projection = Projection.of(
                registry,
                programme,
                incidence,
                new ProjectionSettings(
                        2003,
                        2003,
                        Trend.EXPONENTIAL,
                        2003,
                        10,
                        List.of(new Scenario("off", null), new Scenario("on", AGE))));
        Comparison comparison =
                Comparison.of(registry.study(), projection, null, new UncertaintySettings(20_000, 1, Registries.LEVEL));
        Comparison.Entry on = comparison
                .find(new Quantity(Measure.CASES, Study.ALL, Range.of(2003)), 1)
                .orElseThrow();
        // The slope has variance 1 / 8,000 and is carried 2 years; the log levels have 1 / 3,000 and 1 / 9,000.
        double trend = 4.0 / 8000;
        assertThat(on.difference().value()).isCloseTo(4000, within(1e-3));
        assertThat(standardError(on.difference()))
                .isCloseTo(
                        Math.sqrt(4000.0 * 4000 * trend + 6000.0 * 6000 / 9000 + 2000.0 * 2000 / 3000),
                        withinPercentage(3));
        assertThat(on.relative().value()).isCloseTo(2, within(1e-6));
        assertThat(standardError(on.relative())).isCloseTo(3 * Math.sqrt(1.0 / 3000 + 1.0 / 9000), withinPercentage(3));
        assertThat(standardError(on.predicted()))
                .isCloseTo(Math.sqrt(6000.0 * 6000 * (trend + 1.0 / 9000) + 6000), withinPercentage(3));
        assertThat(BalanceSheet.of(registry.study(), projection, comparison)
                        .get(0)
                        .invitations())
                .isEqualTo(2e6);
    }

    private static double standardError(Estimate interval) {
        return (interval.upper() - interval.lower()) / (2 * 1.959964);
    }

    @Test
    void differencesArePairedAndRepeatForASeed() {
        Registry registry = SOURCE.draw(1);
        Inputs results = Registries.results(Registries.analyses(ANALYSES), registry);
        Comparison comparison = results.result(ScenariosAnalysis.class).orElseThrow();
        Quantity deaths = new Quantity(Measure.DEATHS, Study.ALL, Range.of(2009));
        Comparison.Entry other = comparison.find(deaths, 1).orElseThrow();
        assertThat(other.level().value())
                .isCloseTo(
                        results.outcome(MortalityAnalysis.class)
                                .needed()
                                .all()
                                .scenarios()
                                .get(1)
                                .deaths()
                                .total(2009),
                        within(1e-9));
        assertThat(standardError(other.difference())).isPositive().isLessThan(standardError(other.level()) / 2);
        assertThat(comparison.find(deaths, 2).orElseThrow().difference()).isEqualTo(new Estimate(0, 0, 0));
        assertThat(CompletableFuture.supplyAsync(
                                () -> Registries.results(Registries.analyses(ANALYSES), registry), new ForkJoinPool(5))
                        .join()
                        .result(ScenariosAnalysis.class)
                        .orElseThrow())
                .isEqualTo(comparison);
    }

    @Test
    void olderDeathsFollowThoseOfTheWomenSimulated() {
        Registry registry = SOURCE.draw(2);
        Inputs results = Registries.results(Registries.analyses(ANALYSES), registry);
        Range late = new Range(1995, 2001);
        double modelled = late.values().stream()
                .mapToDouble(year -> results.outcome(MortalityAnalysis.class)
                        .needed()
                        .model()
                        .stages()
                        .get(1)
                        .variants()
                        .exact()
                        .get(0)
                        .get(year, DeathSum.OLDER))
                .sum();
        double seen = 0;
        for (Case patient : registry.cases()) {
            int year = patient.calendarYearAfter(patient.followUp().years());
            seen += patient.stage() == 1
                            && patient.followUp().status() == Status.CANCER
                            && late.contains(year)
                            && patient.wholeAge() + year - patient.year() > 74
                    ? 1
                    : 0;
        }
        assertThat(modelled).isCloseTo(seen, within(3 * Math.sqrt(seen)));
    }

    @ParameterizedTest
    @CsvSource({"1000, 10, 5, 20, 100", "-1000, -10, -20, -5, 100", "1000, 10, -1, 20, NaN", "1000, -10, -20, -5, NaN"})
    void invitationsPerDeathNeedAClearChangeTheRightWay(
            double invitations, double averted, double lower, double upper, double expected) {
        Estimate ratio = new BalanceSheet(1, invitations, List.of(), new Estimate(averted, lower, upper), Estimate.NONE)
                .invitationsPerDeathAverted();
        assertThat(ratio).isEqualTo(Double.isNaN(expected) ? Estimate.NONE : new Estimate(expected, 50, 200));
    }

    @Test
    void theBackTestKnowsNothingOfLaterYears() {
        Study study = Registries.study(AGE, new Range(2000, 2005));
        List<Case> cases = List.of(
                new Case(0, 2001, 365, AGE, 0, null, 1, new FollowUp(3, Status.CANCER, false)),
                new Case(0, 2001, 365, AGE, 0, null, 1, new FollowUp(365 / 365.25, Status.CANCER, false)),
                Registries.patient(2003, 50, 0, 1, 1, Status.CANCER));
        assertThat(BackTest.knownAt(Registries.of(study, 1, cases, null, null, null), 2002)
                        .cases())
                .extracting(Case::followUp)
                .containsExactly(
                        new FollowUp(365 / 365.25, Status.ALIVE, false),
                        new FollowUp(365 / 365.25, Status.CANCER, false));
    }

    @Test
    void theBackTestPredictsWithTheInvitationsThatFollowed() {
        Registry registry = twoAreas();
        Programme programme = new Programme(AGE, 2);
        Incidence incidence = Incidence.fit(
                registry, Schedule.observed(registry, programme), new IncidenceSettings(0, null, false, null));
        ProjectionSettings settings = new ProjectionSettings(2003, 2003, Trend.LINEAR, 2003, 10, List.of());
        BackTest test = BackTest.of(
                registry,
                new BackTest.Method(
                        programme, incidence, settings, null, null, new UncertaintySettings(200, 1, Registries.LEVEL)),
                new BackTestSettings(List.of(2001)));
        assertThat(test.rows()).hasSize(2).allSatisfy(row -> {
            assertThat(row.observed()).isEqualTo(4000);
            assertThat(row.predicted().value()).isCloseTo(4000, within(1e-3));
        });
    }
}
