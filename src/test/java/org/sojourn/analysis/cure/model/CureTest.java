package org.sojourn.analysis.cure.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.Registries;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.stats.Distribution;
import org.sojourn.stats.FiniteDifferences;
import org.sojourn.stats.Logistic;

class CureTest {
    private static final Study STUDY = Registries.study(new Range(40, 79), new Range(2000, 2004));

    private static final CureSettings PLAIN = new CureSettings(
            Distribution.EXPONENTIAL,
            List.of(),
            List.of(),
            List.of(),
            2002,
            List.of(60),
            CureSettings.Timing.MONTHLY,
            false);

    private static Cure fit(List<Case> cases) {
        Registry registry = Registries.of(STUDY, 1, cases, null, null, null);
        return Cure.fit(registry, Schedule.observed(registry, null), PLAIN, Registries.LEVEL);
    }

    /** Deaths halve each month from 1,024, so 2,048 are uncured with a mean of 1 / (12 log 2) years. */
    private static List<Case> halving(int cured) {
        List<Case> cases = new ArrayList<>();
        for (int month = 0; month < 10; month++) {
            cases.add(Registries.patient(2000, 60, 0, 1024 >> month, (month + 0.5) / 12, Status.CANCER));
        }
        // Geometric deaths have a mean of one more month, which these two keep.
        cases.add(Registries.patient(2000, 60, 0, 2, 11.5 / 12, Status.CANCER));
        cases.add(Registries.patient(2000, 60, 0, cured, 15, Status.ALIVE));
        return cases;
    }

    @Test
    void recoversAPlateauWorkedByHand() {
        CureModel.Outlook outlook =
                fit(halving(6144)).stages().get(0).fractions().get(0).outlook();
        double mean = 1 / (12 * Math.log(2));
        assertThat(outlook.cured().value()).isCloseTo(0.75, within(1e-6));
        assertThat(outlook.cured().upper())
                .isCloseTo(
                        Logistic.probability(Math.log(3) + 1.959964 * Math.sqrt(1.0 / 6144 + 1.0 / 2048)),
                        within(1e-6));
        assertThat(outlook.meanSurvival().value()).isCloseTo(mean, within(1e-6));
        assertThat(outlook.timeToCure()).isCloseTo(mean * Math.log(25), within(1e-5));
    }

    /** The survival that {@code halving(6144)} follows. */
    private static double plateau(double years) {
        return 0.75 + 0.25 * Math.pow(2, -12 * years);
    }

    @Test
    void theCurvesAreThePlateaus() {
        CurveCheck check = fit(halving(6144)).stages().get(0).curves();
        assertThat(check.allAges().cured()).isCloseTo(0.75, within(1e-6));
        List<CurveCheck.Moment> moments = check.allAges().moments();
        assertThat(moments.get(1).years()).isCloseTo(0.25, within(1e-12));
        assertThat(moments.get(1).observed()).isCloseTo(1 - (1024 + 512 + 256) / 8192.0, within(1e-12));
        assertThat(moments)
                .allSatisfy(moment -> assertThat(moment.modelled()).isCloseTo(plateau(moment.years()), within(1e-6)));
        // Half way to the cured's residual, only those who died in the first month have left.
        CurveCheck.Residual half = check.residuals().get(15);
        assertThat(half.residual()).isCloseTo(-Math.log(0.75) / 2, within(1e-6));
        assertThat(half.cumulativeHazard()).isCloseTo(-Math.log(7.0 / 8), within(1e-12));
    }

    /** A case without a date is diagnosed in July, five and a half months before New Year. */
    @Test
    void modelledDeathsAreTheHazardLivedThroughInEachYear() {
        List<Case> cases = halving(6144);
        Registry registry = Registries.of(STUDY, 1, cases, null, null, null);
        DeathCheck check = DeathCheck.of(
                fit(cases).stages().get(0).model(),
                Patients.byStage(registry, Schedule.observed(registry, null), PLAIN)
                        .get(0),
                STUDY);
        DoubleUnaryOperator hazardBy = years -> cases.stream()
                .mapToDouble(found -> -found.count()
                        * Math.log(plateau(Math.min(years, found.followUp().years()))))
                .sum();
        double first = hazardBy.applyAsDouble(5.5 / 12);
        assertThat(check.byYear().get(2000).observed()).isEqualTo(2016);
        assertThat(check.byYear().get(2000).modelled()).isCloseTo(first, within(0.01));
        assertThat(check.lastYears(15)).isEqualTo(new Range(2001, 2015));
        assertThat(check.within(new Range(2001, 2001)).modelled())
                .isCloseTo(hazardBy.applyAsDouble(17.5 / 12) - first, within(0.01));
        assertThat(check.within(new Range(2000, 2001)).observed()).isEqualTo(2048);
        assertThat(check.within(new Range(2000, 2015)).modelled()).isCloseTo(hazardBy.applyAsDouble(15), within(0.01));
    }

    @Test
    void withNobodyCuredTheFitIsAtTheEdgeAndHasNoInterval() {
        CureModel.Outlook outlook =
                fit(halving(0)).stages().get(0).fractions().get(0).outlook();
        assertThat(outlook.identified()).isFalse();
        assertThat(outlook.cured().value()).isLessThan(1e-6);
        assertThat(outlook.cured().hasInterval()).isFalse();
    }

    @Test
    void withoutDeathsItSaysWhyThereIsNoModel() {
        assertThat(fit(List.of(Registries.patient(2000, 60, 0, 50, 5, Status.ALIVE)))
                        .failures())
                .singleElement()
                .extracting(Cure.Failure::reason)
                .asString()
                .contains("died");
    }

    private static CureLikelihood likelihood(
            Distribution distribution,
            List<CureTerm> terms,
            CureSettings.Timing timing,
            boolean relative,
            List<Case> cases) {
        Registry registry = Registries.of(
                STUDY,
                1,
                cases,
                null,
                null,
                Registries.lifeTable(STUDY.years(), STUDY.ages(), (age, year) -> age / 1000.0));
        CureSettings settings =
                new CureSettings(distribution, terms, terms, terms, 2002, List.of(60), timing, relative);
        Patients patients = Patients.byStage(registry, Schedule.observed(registry, null), settings)
                .get(0);
        return CureLikelihood.of(
                new CureForm(
                        STUDY,
                        patients.groups().stream().map(Patients.Group::profile).toList(),
                        distribution,
                        settings.terms()),
                patients);
    }

    @Test
    void eachExitContributesItsOwnTerm() {
        DoubleUnaryOperator survival = months -> 0.5 + 0.5 * Math.exp(-months / 12);
        List<Case> cases = List.of(
                Registries.patient(2000, 60, 0, 1, 7.0 / 12, Status.CANCER),
                Registries.patient(2000, 60, 0, 2, 30.9 / 12, Status.OTHER),
                Registries.patient(2000, 60, 0, 1, 9, Status.CANCER)
                        .withFollowUp(new FollowUp(9, Status.CANCER, false).cutOffAt(5)));
        double expected = Math.log(survival.applyAsDouble(7) - survival.applyAsDouble(8))
                + 2 * Math.log(survival.applyAsDouble(30.5))
                + Math.log(survival.applyAsDouble(60));
        assertThat(likelihood(Distribution.EXPONENTIAL, List.of(), CureSettings.Timing.MONTHLY, false, cases)
                        .value(new double[] {0, 0}))
                .isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource
    void derivativesMatchDifferences(Distribution distribution) {
        Random random = new Random(1);
        List<Case> cases = Stream.generate(() -> Registries.patient(
                        2000 + random.nextInt(5),
                        40 + random.nextInt(40),
                        0,
                        1,
                        0.001 + 12 * Math.pow(random.nextDouble(), 3),
                        Status.values()[random.nextInt(3)]))
                .limit(60)
                .toList();
        for (CureSettings.Timing timing : CureSettings.Timing.values()) {
            for (boolean relative : new boolean[] {false, true}) {
                CureLikelihood likelihood =
                        likelihood(distribution, List.of(CureTerm.YEAR, CureTerm.AGE), timing, relative, cases);
                FiniteDifferences.assertMatchDifferences(
                        likelihood,
                        random.doubles(likelihood.form().size(), -0.3, 0.3).toArray());
            }
        }
    }

    @Test
    void inRelativeSurvivalAnyDeathCountsBesideTheLifeTables() {
        // A death at exactly 2 years belongs to the second year, at age 61.
        List<Case> death = List.of(Registries.patient(2000, 60, 0, 1, 2, Status.DEAD));
        DoubleUnaryOperator survival = years -> 0.5 + 0.5 * Math.exp(-years);
        assertThat(likelihood(Distribution.EXPONENTIAL, List.of(), CureSettings.Timing.EXACT, true, death)
                        .value(new double[2]))
                .isCloseTo(Math.log(0.061 * survival.applyAsDouble(2) + 0.5 * Math.exp(-2)), within(1e-12));
        assertThat(likelihood(Distribution.EXPONENTIAL, List.of(), CureSettings.Timing.MONTHLY, true, death)
                        .value(new double[2]))
                .isCloseTo(
                        Math.log(survival.applyAsDouble(2) - Math.exp(-0.061 / 12) * survival.applyAsDouble(25.0 / 12)),
                        within(1e-12));
    }
}
