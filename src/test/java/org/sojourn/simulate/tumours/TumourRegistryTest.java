package org.sojourn.simulate.tumours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.simulate.tumours.TumourCourse.Route;
import org.sojourn.simulate.tumours.TumourWorld.Benefit;
import org.sojourn.simulate.tumours.TumourWorld.Complication;

/** Expected values are worked by hand from the constants in docs/simulation.md, and held to four standard errors. */
class TumourRegistryTest {
    private static final Generation GENERATION = Generation.heldAt(2020);
    private static final Offers AT_50 = Offers.of(new Programme(Range.of(50), 2));
    private static final double PEOPLE = 600_000;

    private static List<Tumour> grown(Benefit benefit, Complication... complications) {
        List<Tumour> tumours = new ArrayList<>();
        Tumour.grow(TumourWorld.of(benefit, complications), GENERATION, PEOPLE, 60, 1, tumours::add);
        return tumours;
    }

    /** Of those who would live to be diagnosed. */
    private static List<TumourCourse> lived(List<Tumour> tumours, Offers offers) {
        return tumours.stream()
                .filter(tumour -> tumour.surfaces() < tumour.otherDeath())
                .map(tumour -> tumour.live(offers))
                .toList();
    }

    private static <T> void assertShare(List<T> all, Predicate<T> counted, double expected) {
        assertThat(all).hasSizeGreaterThan(500);
        assertThat((double) all.stream().filter(counted).count() / all.size())
                .isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / all.size())));
    }

    private static boolean isFatal(TumourCourse course) {
        return Double.isFinite(course.fatal());
    }

    @Test
    void tumoursStayUnseenForAnEarlyTimeAndHalfOfThemForALateOne() {
        // P(T > 2) = exp(-0.8) / 2 + (2.5 exp(-0.8) - exp(-2)) / 1.5 / 2
        assertShare(grown(Benefit.NONE), tumour -> tumour.surfaces() - tumour.onset() > 2, 0.553994);
    }

    @Test
    void pacesKeepTheMeanTimeUnseenAndWidenItsSpread() {
        List<Tumour> tumours = grown(Benefit.NONE, Complication.PACES);
        // The mean is 3, and the mean square (7 + 9) exp(0.49).
        assertThat(tumours.stream()
                        .mapToDouble(t -> t.surfaces() - t.onset())
                        .average()
                        .orElseThrow())
                .isCloseTo(3, within(4 * Math.sqrt((16 * Math.exp(0.49) - 9) / tumours.size())));
        assertThat(tumours.stream()
                        .mapToDouble(t -> Math.pow(t.surfaces() - t.onset(), 2))
                        .average()
                        .orElseThrow())
                .isCloseTo(16 * Math.exp(0.49), within(3.0));
    }

    @Test
    void aScreenFindsAttendanceTimesSensitivityOfWhatIsThere() {
        List<Tumour> there = grown(Benefit.NONE).stream()
                .filter(t -> t.onset() < t.invitedAt(50) && t.invitedAt(50) < t.surfaces())
                .toList();
        List<TumourCourse> courses = lived(there, AT_50);
        assertShare(courses, course -> course.route() == Route.SCREEN, 0.81 * 0.85);
        assertShare(courses, course -> course.screens() == 0, 0.19);
        assertThat(courses).allMatch(course -> course.round() == 1);
        assertThat(courses)
                .filteredOn(course -> course.route() == Route.INTERVAL)
                .isNotEmpty()
                .allMatch(course -> course.screens() == 1
                        && course.diagnosed() <= course.tumour().invitedAt(52));
    }

    @Test
    void fatalityFollowsTheStageAndEachOption() {
        assertShare(lived(grown(Benefit.NONE), Offers.NONE), TumourRegistryTest::isFatal, (0.15 + 0.55) / 2);
        for (Complication option : List.of(Complication.TREATMENT, Complication.SELECTION)) {
            List<TumourCourse> late = lived(grown(Benefit.NONE, option), Offers.NONE).stream()
                    .filter(TumourCourse::late)
                    .toList();
            double spared = option == Complication.TREATMENT
                    ? Math.pow(0.45, Math.exp(-0.2))
                    : 0.9 * 0.45 + 0.1 * Math.pow(0.45, 1.6);
            assertShare(late, TumourRegistryTest::isFatal, 1 - spared);
        }
    }

    @Test
    void aTumourFoundEarlyFaresAsTheBenefitSays() {
        Offers yearly = Offers.of(new Programme(new Range(40, 69), 1));
        double[] fatal = {0.35, 0.15, 0.15 * 0.75};
        for (Benefit benefit : Benefit.values()) {
            List<TumourCourse> early = lived(grown(benefit), yearly).stream()
                    .filter(course -> course.route() == Route.SCREEN && !course.late())
                    .toList();
            assertShare(early, TumourRegistryTest::isFatal, fatal[benefit.ordinal()]);
            assertThat(early)
                    .allMatch(course -> course.fatal() > course.tumour().surfaces());
        }
    }

    @Test
    void indolentTumoursAreATenthMoreAndOnlyScreensFindThem() {
        List<Tumour> tumours = grown(Benefit.NONE, Complication.INDOLENT);
        assertShare(tumours, tumour -> Double.isInfinite(tumour.surfaces()), 1 / 11.0);
        assertThat(tumours.stream()
                        .filter(tumour -> Double.isInfinite(tumour.surfaces()))
                        .map(tumour -> tumour.live(AT_50))
                        .filter(Objects::nonNull))
                .isNotEmpty()
                .allMatch(course -> course.route() == Route.SCREEN && !course.late() && !isFatal(course));
    }

    @Test
    void withoutBenefitNoPolicyChangesADeath() {
        TumourWorld world = TumourWorld.of(Benefit.NONE, Complication.values());
        TumourTruth truth = TumourTruth.of(new TumourRegistry(world, new TumourCountry(4, 1)), 1);
        Range ahead = new Range(2027, 2040);
        assertThat(truth.mortalityRatio()).isOne();
        assertThat(truth.deaths(1, ahead)).isPositive().isEqualTo(truth.deaths(3, ahead));
        assertThat(truth.cases(1, ahead)).isGreaterThan(truth.cases(3, ahead));
        TrueLifetime life = TrueLifetime.of(world, List.of(TumourCountry.PROGRAMME), 100_000)
                .get(0);
        assertThat(life.deathsAverted()).isZero();
        assertThat(life.lifeYearsGained()).isZero();
        assertThat(life.overdiagnosed()).isPositive().isLessThan(life.screenDetected());
    }

    @Test
    void netSurvivalBeforeScreeningIsAMixOfGammas() {
        TumourTruth truth =
                TumourTruth.of(new TumourRegistry(TumourWorld.of(Benefit.NONE), new TumourCountry(1, 1)), 10);
        // 1 - 0.15 (1 - 2.25 exp(-1.25)) / 2 - 0.55 (1 - 3 exp(-2)) / 2, on over 20,000 cases. As incidence rises
        // with age, the late stage, which surfaces a year later, falls short of half: by 0.005 at these ages.
        assertThat(truth.netSurvival(new Range(1990, 2002), new Range(60, 79), 5))
                .isCloseTo(0.8100, within(0.011));
    }

    @Test
    void oneScreenAt40CostsWhatAttendanceAndRecallSay() {
        TrueLifetime life = TrueLifetime.of(
                        TumourWorld.of(Benefit.NONE), List.of(new Programme(Range.of(40), 1)), 200_000)
                .get(0);
        // 810 attend, less the 0.4 to 0.7% already diagnosed or dead; 6% of those with a clear screen are recalled.
        assertThat(life.screens()).isBetween(810 * 0.993, 810 * 0.996);
        assertThat(life.falseAlarms()).isCloseTo(0.06 * (life.screens() - life.screenDetected()), within(1e-6));
    }

    @Test
    void peopleDieOfOtherCausesAsThePopulationShrinks() {
        List<Tumour> tumours = grown(Benefit.NONE);
        assertShare(tumours, tumour -> tumour.invitedAt(75) < tumour.otherDeath(), GENERATION.personYears(75));
    }

    @Test
    void plannedInvitationsAreThoseThatTheScenariosAssume() {
        TumourCountry country = new TumourCountry(3, 0.01);
        Registry registry = new TumourRegistry(TumourWorld.of(Benefit.NONE), country).draw(1);
        for (var scenario : TumourTruth.SCENARIOS) {
            Schedule planned = Schedule.planned(registry, TumourCountry.PROGRAMME, scenario, 2027, 2040);
            var change = TumourTruth.Change.to(scenario.ages() == null ? null : new Programme(scenario.ages(), 2));
            for (int year = 1940; year < 2000; year++) {
                int born = year;
                int lastAge = Math.min(79, 2040 - born);
                Offers offers =
                        change.apply(country.offers(2, born), 2027 - born).until(lastAge + 1);
                assertThat(IntStream.rangeClosed(1, offers.count())
                                .map(offers::age)
                                .toArray())
                        .isEqualTo(IntStream.rangeClosed(40, lastAge)
                                .filter(age -> List.of(1, 3)
                                        .contains(planned.component(2, born + age, age)
                                                .number()))
                                .toArray());
            }
        }
    }

    @Test
    void aRegistryIsAPoissonDrawFromItsTruth() {
        TumourRegistry source =
                new TumourRegistry(TumourWorld.of(Benefit.MORE, Complication.values()), new TumourCountry(8, 0.5));
        TumourTruth truth = TumourTruth.of(source, 8);
        List<TumourCase> cases = new ArrayList<>();
        source.drawCases(5, cases::add);
        double expected = truth.cases(0, TumourCountry.YEARS);
        assertThat((double) cases.size()).isCloseTo(expected, within(4 * Math.sqrt(expected * 9 / 8)));
        assertThat(source.draw(5).cases().total()).isEqualTo(cases.size());
        double deaths = truth.deaths(0, TumourCountry.YEARS);
        assertThat((double) cases.stream()
                        .filter(c -> c.status() == Status.CANCER
                                && c.exit().getYear() - c.course().tumour().birthYear() <= 79)
                        .count())
                .isCloseTo(deaths, within(4 * Math.sqrt(deaths * 9 / 8)));
    }
}
