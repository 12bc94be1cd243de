package org.sojourn.analysis.lifetime.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Percentage;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.cure.model.CureSettings;
import org.sojourn.analysis.cure.model.CureTerm;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceSettings;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.ProjectionSettings;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.analysis.lifetime.model.Calibration.Adjustment;
import org.sojourn.analysis.lifetime.model.LifetimeSettings.Costs;
import org.sojourn.analysis.lifetime.model.LifetimeSettings.Recall;
import org.sojourn.analysis.lifetime.model.LifetimeSettings.Trial;
import org.sojourn.analysis.lifetime.model.ModelledScenario.Counted;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Outset;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Distribution;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.FitException;
import org.sojourn.stats.Outcome;

/**
 * A world small enough for pencil and paper. Rates are flat, nobody dies of anything else, and the uncured die at once. One
 * screen at 50 finds 80% of the tumours, whose mean sojourns are 2 and 1 years.
 */
class LifetimeByHandTest {
    private static final Range AGES = new Range(40, 59);
    private static final Programme ONCE = new Programme(Range.of(50), 2);
    private static final Percentage CLOSE = withinPercentage(0.01);
    private static final double[] PEOPLE = {1e6, 3e6};

    /** Per 1,000 in the north and the south. As many again as a quarter of these have no stage. */
    private static final double[] EARLY_RATES = {1, 2};

    private static final double[] LATE_RATES = {0.8, 0.4};
    private static final double EARLY = 1.25 * (1 + 3 * 2) / 4;
    private static final double LATE = 1.25 * (0.8 + 3 * 0.4) / 4;

    private static final double EARLY_FOUND = 0.8 * EARLY * ahead(2);
    private static final double STILL_LATE = 0.8 * LATE * ahead(1);
    private static final double MOVED = 0.8 * LATE * 2 * (ahead(2) - ahead(1));
    private static final double INDOLENT = 0.8 * 0.1 * (EARLY + LATE) * 10.5;

    /** From 50 on, a fifth of the early cancers kill, and three fifths of the late. */
    private static final double DEATHS_FROM_50 = 51 * (0.2 * EARLY + 0.6 * LATE);

    private static final double SHIFTED = (0.6 - 0.2) * MOVED;
    private static final double OF_FOUND = 0.2 * (EARLY_FOUND + MOVED) + 0.6 * STILL_LATE;

    private final Map<TumourParameter, Estimate> given = new EnumMap<>(Map.of(
            TumourParameter.EARLY_SOJOURN, Estimate.withoutInterval(2),
            TumourParameter.LATE_SOJOURN, Estimate.withoutInterval(1),
            TumourParameter.SENSITIVITY, Estimate.withoutInterval(0.8),
            TumourParameter.INDOLENT, Estimate.withoutInterval(0.1)));
    private List<Policy> policies = List.of(Policy.of(ONCE, false));
    private List<Integer> yearsInviting = List.of(2001);
    private List<Scenario> scenarios = List.of();
    private @Nullable Trial trial;
    private @Nullable Costs costs;
    private int draws;

    /** The sum of exp(-d / mean) / 2 over d = 1/4, 3/4 and so on. */
    private static double ahead(double mean) {
        return 1 / (4 * Math.sinh(1 / (4 * mean)));
    }

    private Registry registry() {
        Study study = new Study(
                AGES,
                List.of(new Range(40, 49), new Range(50, 59)),
                new Range(2000, 2001),
                null,
                null,
                List.of("I", "II", "III"));
        List<Case> cases = new ArrayList<>();
        List<Invitations.Invitation> invitations = new ArrayList<>();
        double[][][] personYears = new double[2][4][AGES.size()];
        for (int area = 0; area < 2; area++) {
            for (double[] year : personYears[area]) {
                Arrays.fill(year, PEOPLE[area]);
            }
            for (int year = 2000; year <= 2001; year++) {
                for (int age : AGES.values()) {
                    boolean invited = age >= 50 && yearsInviting.contains(year);
                    if (invited) {
                        invitations.add(new Invitations.Invitation(area, year - age, year));
                    }
                    // Survival improves with time and worsens with age. The invited never die, and must not count.
                    double early = invited ? 0 : age >= 50 ? 0.2 : year == 2000 ? 0.15 : 0.1;
                    double late = invited ? 0 : age >= 50 ? 0.6 : year == 2000 ? 0.5 : 0.4;
                    double thousands = PEOPLE[area] / 1000;
                    Case like = new Case(area, year, Case.NO_DAY, Range.of(age), 0, null, 0, null);
                    add(cases, like, 0, thousands * EARLY_RATES[area], early);
                    add(cases, like, 1, thousands * LATE_RATES[area] * 0.75, late);
                    add(cases, like, 2, thousands * LATE_RATES[area] * 0.25, late);
                    add(cases, like, Case.UNKNOWN_STAGE, thousands * (EARLY_RATES[area] + LATE_RATES[area]) / 4, 0);
                }
            }
        }
        List<String> names = List.of("north", "south");
        return new Registry(
                study,
                names,
                Cases.of(cases),
                new Population(
                        names,
                        new int[] {0, 1},
                        new Range(2000, 2003),
                        AGES.values().stream().map(Range::of).toList(),
                        personYears),
                new Invitations(invitations, 2001),
                new LifeTable(Range.of(2001), new Range(0, 100), new double[1][1][101]));
    }

    /** Nearly all who die do so in the first month. */
    private static void add(List<Case> cases, Case like, int stage, double count, double dying) {
        int deaths = (int) Math.round(count * dying);
        int later = deaths / 40;
        int[] counts = {deaths - later, later, (int) Math.round(count) - deaths};
        double[] years = {0.04, 0.12, 15};
        for (int i = 0; i < counts.length; i++) {
            FollowUp followUp = new FollowUp(years[i], i < 2 ? Status.CANCER : Status.ALIVE, false, Outset.PLAIN);
            cases.add(new Case(like.area(), like.year(), Case.NO_DAY, like.age(), stage, null, counts[i], followUp));
        }
    }

    private Lifetime run() {
        Registry registry = registry();
        IncidenceSettings flat = new IncidenceSettings(0, null, false, null);
        CureSettings cure = new CureSettings(
                Distribution.EXPONENTIAL,
                List.of(CureTerm.YEAR, CureTerm.AGE_GROUP, CureTerm.INVITATION),
                List.of(),
                List.of(),
                2000,
                List.of(),
                CureSettings.Timing.MONTHLY,
                false);
        Outcome<Projection> projection = Outcome.of(
                scenarios.isEmpty() ? null : new ProjectionSettings(2002, 2003, Trend.LINEAR, 2002, 10, scenarios),
                settings -> Projection.of(
                        registry, ONCE, Incidence.fit(registry, Schedule.observed(registry, ONCE), flat), settings));
        return new LifetimeModel(registry, ONCE, flat, cure, new Outcome.Skipped<>(), projection)
                .run(
                        new LifetimeSettings(
                                1, 0, policies, given, Map.of(), trial, new Recall(0.06, 0.02), costs, 0.03, draws),
                        new Confidence(0.95),
                        1);
    }

    @Test
    void regionsMixByPersonYearsAndLaterStagesAreOne() {
        Lifetime lifetime = run();
        PolicyOutcome once = lifetime.outcomes().get(0);
        assertThat(lifetime.unscreened().diagnoses().value()).isCloseTo(61 * (EARLY + LATE), CLOSE);
        assertThat(lifetime.unscreened().late().value()).isCloseTo(61 * LATE, CLOSE);
        assertThat(once.screenDetected().value()).isCloseTo(EARLY_FOUND + MOVED + STILL_LATE + INDOLENT, CLOSE);
        assertThat(once.overdiagnosed().value()).isCloseTo(INDOLENT, CLOSE);
        assertThat(once.lateAverted().value()).isCloseTo(MOVED, CLOSE);
    }

    @Test
    void survivalIsThatOfTheUninvitedAtEachAgeInTheirLastYear() {
        Lifetime lifetime = run();
        PolicyOutcome once = lifetime.outcomes().get(0);
        // The young were last uninvited in 2001, and the old in 2000.
        assertThat(lifetime.unscreened().deaths().value())
                .isCloseTo(10 * (0.1 * EARLY + 0.4 * LATE) + DEATHS_FROM_50, CLOSE);
        assertThat(once.deathsAverted().value()).isCloseTo(SHIFTED, CLOSE);
        // The sum of d exp(-d / m) / 2 is ahead(m) / (4 tanh(1 / 4m)), and each death averted gains 50.5 - d years.
        double waited = ahead(2) / (4 * Math.tanh(0.125)) - ahead(1) / (4 * Math.tanh(0.25));
        assertThat(once.lifeYearsGained().value()).isCloseTo(50.5 * SHIFTED - 0.4 * 0.8 * LATE * 2 * waited, CLOSE);
    }

    @Test
    void costsFallWhenTheirEventsDo() {
        costs = new Costs(2, 50, 300, 10_000, 30_000, 20_000, "");
        // Discounting by d more years shortens each mean.
        double two = ahead(1 / (0.5 + Math.log(1.03)));
        double one = ahead(1 / (1 + Math.log(1.03)));
        double atScreen =
                1000 * (2 + 50 + 0.06 * 300) + 10_000 * (EARLY_FOUND + MOVED + INDOLENT) + 30_000 * STILL_LATE;
        double saved =
                0.8 * (10_000 * EARLY * two + 30_000 * LATE * (2 * two - one) + 20_000 * 0.4 * LATE * 2 * (two - one));
        PolicyOutcome once = run().outcomes().get(0);
        assertThat(once.cost().value()).isCloseTo((atScreen - saved) / Math.pow(1.03, 10.5), CLOSE);
        assertThat(once.frontier().effort()).isEqualTo(once.cost().value());
    }

    @Test
    void aPolicysOwnAttendanceSetsItsScreensAndFalseAlarms() {
        // A fifth never attend, and the rest come three times in four: 600 first screens, then 150 first and 450 later
        // ones.
        policies = List.of(new Policy("twice", List.of(new Programme(new Range(50, 53), 2)), 0.6, false));
        Lifetime lifetime = run();
        PolicyOutcome twice = lifetime.outcomes().get(0);
        assertThat(twice.invitations()).isCloseTo(2000, CLOSE);
        assertThat(twice.screens()).isCloseTo(1200, CLOSE);
        assertThat(twice.falseAlarms()).isCloseTo(750 * 0.06 + 450 * 0.02, CLOSE);
        assertThat(twice.frontier().effort()).isCloseTo(600 * (Math.pow(1.03, -10.5) + Math.pow(1.03, -12.5)), CLOSE);
        assertThat(twice.againstInForce().deathsAverted().value())
                .isCloseTo(twice.deathsAverted().value() - SHIFTED, within(1e-4));
        assertThat(lifetime.inForce(DeathBasis.STAGE_SHIFT).frontier().efficient())
                .isFalse();
    }

    private Lifetime matching(double averted, int untilAge, double without) {
        trial = new Trial(ONCE, 1, untilAge, Estimate.withoutInterval(1 - averted / without));
        return run();
    }

    @Test
    void aTrialSetsTheShareFurtherPrevented() {
        Lifetime lifetime = matching(SHIFTED + 0.3 * OF_FOUND, 100, DEATHS_FROM_50);
        assertThat(lifetime.basis()).isEqualTo(DeathBasis.TRIAL);
        assertThat(lifetime.calibration(DeathBasis.TRIAL).prevented()).isCloseTo(0.3, CLOSE);
        assertThat(lifetime.inForce(DeathBasis.TRIAL).deathsAverted().value())
                .isCloseTo(SHIFTED + 0.3 * OF_FOUND, CLOSE);
        assertThat(lifetime.inForce(DeathBasis.STAGE_SHIFT).deathsAverted().value())
                .isCloseTo(SHIFTED, CLOSE);
    }

    @Test
    void aTrialCountsDeathsOnlyUntilItsLastAge() {
        // Up to the end of 54, a sum over d stops after 4.5 years.
        double moved = 0.8 * LATE * 2 * (ahead(2) * -Math.expm1(-4.5 / 2) - ahead(1) * -Math.expm1(-4.5));
        assertThat(1 - matching(1, 54, 5).calibration(DeathBasis.TRIAL).stageShiftRatio())
                .isCloseTo(0.4 * moved / (5 * (0.2 * EARLY + 0.6 * LATE)), CLOSE);
    }

    @Test
    void aTrialBeyondReachIsCappedAndAWeakerOneScalesTheDeaths() {
        Lifetime strong = matching(SHIFTED + 2 * OF_FOUND, 100, DEATHS_FROM_50);
        assertThat(strong.calibration(DeathBasis.TRIAL).adjustment()).isEqualTo(Adjustment.CAPPED);
        assertThat(strong.inForce(DeathBasis.TRIAL).deathsAverted().value()).isCloseTo(SHIFTED + OF_FOUND, CLOSE);
        Lifetime weak = matching(SHIFTED / 4, 100, DEATHS_FROM_50);
        assertThat(weak.calibration(DeathBasis.TRIAL).adjustment()).isEqualTo(Adjustment.SCALED);
        assertThat(weak.inForce(DeathBasis.TRIAL).lifeYearsGained().value())
                .isCloseTo(
                        weak.inForce(DeathBasis.STAGE_SHIFT).lifeYearsGained().value() / 4, CLOSE);
    }

    @Test
    void givenLimitsCarryThroughToTheIntervals() {
        draws = 20_000;
        given.put(TumourParameter.EARLY_SOJOURN, new Estimate(2, 1.5, 3));
        given.put(TumourParameter.INDOLENT, new Estimate(0.1, 0.05, 0.2));
        PolicyOutcome once = run().outcomes().get(0);
        // The draws' own error is about 1% at these limits, and the registry's adds little.
        assertThat(once.overdiagnosed().lower()).isCloseTo(INDOLENT / 2, withinPercentage(3));
        assertThat(once.overdiagnosed().upper()).isCloseTo(INDOLENT * 2, withinPercentage(3));
        assertThat(once.lateAverted().lower()).isCloseTo(0.8 * LATE * 3 * (ahead(1.5) - ahead(1)), withinPercentage(3));
        assertThat(once.lateAverted().upper()).isCloseTo(0.8 * LATE * 1.5 * (ahead(3) - ahead(1)), withinPercentage(3));
        assertThat(once.againstInForce().deathsAverted()).isEqualTo(new Estimate(0, 0, 0));
    }

    @Test
    void calendarYearsSumEachRegionsOwnRates() {
        scenarios = List.of(
                new Scenario("stop", null),
                new Scenario("once", ONCE.ages()),
                new Scenario("young", Range.of(45)),
                new Scenario("yearly", ONCE.ages(), 1));
        List<ModelledScenario> modelled = run().scenarios();
        // 4 million turn 50 in 2002. The cancers due at 50.75 are diagnosed that year either way, and only they can
        // kill in it.
        double two = Math.exp(-0.25 / 2);
        double one = Math.exp(-0.25);
        double anyway = 0.8 * (EARLY * two + LATE * (2 * two - one)) / 2;
        assertThat(in2002(modelled.get(0), Counted.CASES))
                .isCloseTo(4000 * (EARLY_FOUND + MOVED + STILL_LATE + INDOLENT - anyway), CLOSE);
        assertThat(in2002(modelled.get(0), Counted.DEATHS)).isCloseTo(-4000 * 0.4 * 0.8 * LATE * (two - one), CLOSE);
        assertThat(modelled)
                .extracting(ModelledScenario::standing)
                .containsExactly(
                        ModelledScenario.Standing.SECOND_OPINION,
                        ModelledScenario.Standing.ASSUMED_RISKS,
                        ModelledScenario.Standing.OTHER_INTERVAL);
    }

    private static double in2002(ModelledScenario scenario, Counted measure) {
        return scenario.differences().stream()
                .filter(row -> row.measure() == measure && row.years().equals(Range.of(2002)))
                .findFirst()
                .orElseThrow()
                .difference()
                .value();
    }

    @Test
    void screensWithinFiveYearsOfTheLowestAgeAreMarked() {
        policies = List.of(
                Policy.of(new Programme(Range.of(44), 2), false), Policy.of(new Programme(Range.of(45), 2), false));
        Lifetime lifetime = run();
        assertThat(lifetime.nearLowestAge()).containsExactly(policies.get(0));
        assertThat(lifetime.caveats()).containsExactly(Lifetime.Caveat.GIVEN_WITHOUT_LIMITS);
    }

    @Test
    void anAgeGroupWithoutUninvitedCasesIsRefused() {
        yearsInviting = List.of(2000, 2001);
        assertThatThrownBy(this::run)
                .isInstanceOf(FitException.class)
                .hasMessageContainingAll("50", "uninvited", "study.years");
    }

    @Test
    void parametersThatTheRisksCannotTellAreNamed() {
        // There are two risks, and both are 1.
        given.remove(TumourParameter.EARLY_SOJOURN);
        assertThatThrownBy(this::run).hasMessageContainingAll("cannot pin down", "lifetime.given: earlySojourn");
        given.clear();
        assertThatThrownBy(this::run).hasMessageContainingAll("2 relative risks", "lifetime.given");
    }
}
