package org.sojourn.analysis.lifetime.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.Registries;
import org.sojourn.analysis.cure.model.CureSettings;
import org.sojourn.analysis.cure.model.CureTerm;
import org.sojourn.analysis.lifetime.model.SimulatedLives.Count;
import org.sojourn.analysis.lifetime.model.SimulatedLives.Mean;
import org.sojourn.analysis.lifetime.model.SimulatedLives.Offer;
import org.sojourn.analysis.lifetime.model.SimulatedLives.Tumours;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.stats.Distribution;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Outcome;

/**
 * The model against {@link SimulatedLives}, within four standard errors. It is given the natural history, and must read
 * the twin's incidence and survival from a registry that holds their expected counts.
 */
class LifetimeTwinTest {
    private static final int PEOPLE = 1_000_000;
    private static final double ATTENDANCE = 0.6;
    private static final double NEVER_ATTEND = 0.25;
    private static final Range AGES = new Range(SimulatedLives.FIRST_AGE, SimulatedLives.OLDEST_STUDIED);
    private static final Range YOUNGER = new Range(AGES.from(), SimulatedLives.OLDER_FROM - 1);
    private static final Range YEARS = new Range(2000, 2003);
    private static final Programme BIENNIAL = programme(50, 69, 2);
    private static final int[] BIENNIAL_AGES = {50, 52, 54, 56, 58, 60, 62, 64, 66, 68};
    private static final Tumours USUAL = new Tumours(3, 1.2, 0.8, 0.15, 1);
    private static final LifetimeSettings.Trial TRIAL =
            new LifetimeSettings.Trial(programme(55, 64, 3), 0.8, 69, Estimate.withoutInterval(0.68));
    private static final Registry REGISTRY = registry();

    @Test
    void eachScreenFindsWhatTheTwinFinds() {
        // A policy that stops after each screen in turn shows what that screen adds.
        List<Policy> policies = IntStream.of(BIENNIAL_AGES)
                .mapToObj(last -> Policy.of(programme(50, last, 2), false))
                .toList();
        List<PolicyOutcome> outcomes = model(USUAL, policies).outcomes(DeathBasis.STAGE_SHIFT);
        SimulatedLives twin = twin(USUAL, new Offer(BIENNIAL_AGES, ATTENDANCE, NEVER_ATTEND, 0));
        double before = 0;
        for (int screen = 0; screen < outcomes.size(); screen++) {
            double found = outcomes.get(screen).screenDetected().value();
            agree(twin.foundAt(screen), found - before, "screen " + screen);
            before = found;
        }
        agree(twin, outcomes.get(outcomes.size() - 1));
    }

    @Test
    void severalPairsWithShorterSojournsInTheYoung() {
        Tumours tumours = new Tumours(1.5, 2.5, 0.6, 0.05, 0.5);
        Policy policy = new Policy(
                "mixed", List.of(programme(45, 49, 1), programme(50, 61, 3), programme(70, 85, 5)), null, false);
        int[] ages = {45, 46, 47, 48, 49, 50, 53, 56, 59, 70, 75, 80, 85};
        agree(
                twin(tumours, new Offer(ages, ATTENDANCE, NEVER_ATTEND, 0)),
                model(tumours, List.of(policy)).outcomes(DeathBasis.STAGE_SHIFT).get(0));
    }

    @Test
    void equalSojournsAndFullAttendance() {
        Tumours tumours = new Tumours(2, 2, 0.9, 0, 1);
        Lifetime model = model(tumours, List.of(new Policy("all come", List.of(BIENNIAL), 1.0, false)));
        SimulatedLives twin = twin(tumours, new Offer(BIENNIAL_AGES, 1, 0, 0));
        agree(twin, model.outcomes(DeathBasis.STAGE_SHIFT).get(0));
        agree(twin, Count.UNSCREENED_DIAGNOSES, model.unscreened().diagnoses().value());
        agree(twin, Count.UNSCREENED_LATE, model.unscreened().late().value());
        agree(twin, Count.UNSCREENED_DEATHS, model.unscreened().deaths().value());
    }

    @Test
    void theShareFoundForATrialReproducesIt() {
        Lifetime model = model(USUAL, List.of(Policy.of(BIENNIAL, false)));
        double prevented = model.calibration(DeathBasis.TRIAL).prevented();
        assertTrue(prevented > 0.1 && prevented < 0.9, "the trial needs more than stage shift: " + prevented);
        agree(twin(USUAL, new Offer(new int[] {55, 58, 61, 64}, 0.8, 0.1, prevented)), Count.BEYOND_TRIAL, 0);
        agree(
                twin(USUAL, new Offer(BIENNIAL_AGES, ATTENDANCE, NEVER_ATTEND, prevented)),
                model.outcomes(DeathBasis.TRIAL).get(0));
    }

    private static void agree(SimulatedLives twin, PolicyOutcome outcome) {
        agree(twin, Count.INVITATIONS, outcome.invitations());
        agree(twin, Count.SCREENS, outcome.screens());
        agree(twin, Count.FALSE_ALARMS, outcome.falseAlarms());
        agree(twin, Count.SCREEN_DETECTED, outcome.screenDetected().value());
        agree(twin, Count.OVERDIAGNOSED, outcome.overdiagnosed().value());
        agree(twin, Count.LATE_AVERTED, outcome.lateAverted().value());
        agree(twin, Count.DEATHS_AVERTED, outcome.deathsAverted().value());
        agree(twin, Count.LIFE_YEARS, outcome.lifeYearsGained().value());
        agree(twin, Count.DISCOUNTED_LIFE_YEARS, outcome.frontier().lifeYears());
        agree(twin, Count.COST, outcome.cost().value());
    }

    private static void agree(SimulatedLives twin, Count count, double modelled) {
        agree(twin.mean(count), modelled, count.name());
    }

    private static void agree(Mean simulated, double modelled, String what) {
        assertEquals(simulated.value(), modelled, 4 * simulated.error(), what);
    }

    private static Programme programme(int from, int to, int interval) {
        return new Programme(new Range(from, to), interval);
    }

    private static SimulatedLives twin(Tumours tumours, Offer offer) {
        return new SimulatedLives(tumours, offer, TRIAL, PEOPLE);
    }

    private static Lifetime model(Tumours tumours, List<Policy> policies) {
        LifetimeSettings settings = new LifetimeSettings(
                ATTENDANCE,
                NEVER_ATTEND,
                policies,
                Map.of(
                        TumourParameter.EARLY_SOJOURN, Estimate.withoutInterval(tumours.earlySojourn()),
                        TumourParameter.LATE_SOJOURN, Estimate.withoutInterval(tumours.lateSojourn()),
                        TumourParameter.SENSITIVITY, Estimate.withoutInterval(tumours.sensitivity()),
                        TumourParameter.INDOLENT, Estimate.withoutInterval(tumours.indolent())),
                Map.of(YOUNGER, tumours.youngFactor()),
                TRIAL,
                SimulatedLives.RECALL,
                SimulatedLives.COSTS,
                SimulatedLives.DISCOUNT,
                0);
        CureSettings cure = new CureSettings(
                Distribution.EXPONENTIAL,
                List.of(CureTerm.AGE_GROUP, CureTerm.PHASE),
                List.of(),
                List.of(),
                YEARS.to(),
                List.of(),
                CureSettings.Timing.EXACT,
                false);
        return new LifetimeModel(REGISTRY, BIENNIAL, null, cure, new Outcome.Skipped<>(), new Outcome.Skipped<>())
                .run(settings, Registries.LEVEL, 1);
    }

    /**
     * Incidence and death rates reach the twin's in the last year, and a fifth of stages are unknown. The second area
     * invites, and its invited cases never die, which the model must not take for the survival of a stage.
     */
    private static Registry registry() {
        double personYears = 1e6;
        List<Case> cases = new ArrayList<>();
        List<Invitations.Invitation> invitations = new ArrayList<>();
        for (int year : YEARS.values()) {
            for (int age : AGES.values()) {
                boolean invited = year == YEARS.to() && BIENNIAL.ages().contains(age);
                if (invited) {
                    invitations.add(new Invitations.Invitation(1, year - age, year));
                }
                for (int stage = 0; stage < 2; stage++) {
                    boolean late = stage == 1;
                    double all =
                            personYears * SimulatedLives.baseline(late, age) * Math.exp(0.04 * (year - YEARS.to()));
                    for (int area = 0; area < 2; area++) {
                        double fatal = area == 1 && invited ? 0 : SimulatedLives.fatalShare(late, age);
                        // An exponential fit depends on the times of death only through their mean.
                        FollowUp death = new FollowUp(SimulatedLives.yearsToDeath(late), Status.CANCER, false);
                        FollowUp cured = new FollowUp(100, Status.ALIVE, false);
                        add(cases, area, year, age, stage, 0.8 * all * fatal, death);
                        add(cases, area, year, age, stage, 0.8 * all * (1 - fatal), cured);
                        add(cases, area, year, age, Case.UNKNOWN_STAGE, 0.2 * all, cured);
                    }
                }
            }
        }
        List<Range> groups = List.of(YOUNGER, new Range(SimulatedLives.OLDER_FROM, AGES.to()));
        return Registries.of(
                new Study(AGES, groups, YEARS, null, null, List.of("early", "late")),
                2,
                cases,
                Registries.population(2, YEARS, AGES, personYears),
                new Invitations(invitations, YEARS.to()),
                Registries.lifeTable(
                        YEARS,
                        new Range(AGES.from(), SimulatedLives.END - 1),
                        (age, year) -> SimulatedLives.otherCauses((int) age) * (1 + 0.1 * (YEARS.to() - year))));
    }

    private static void add(List<Case> cases, int area, int year, int age, int stage, double count, FollowUp end) {
        if (count > 0) {
            cases.add(new Case(area, year, Case.NO_DAY, Range.of(age), stage, null, (int) Math.round(count), end));
        }
    }
}
