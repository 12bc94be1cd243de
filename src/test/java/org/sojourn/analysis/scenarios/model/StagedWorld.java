package org.sojourn.analysis.scenarios.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sojourn.Registries;
import org.sojourn.analysis.incidence.model.Differences;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceSettings;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.ProjectionSettings;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.programme.Component;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;

/**
 * A synthetic programme with two stages and known rates: four areas that start in different years, and about 1,100 cases a
 * year. The yearly changes in log rate go on unbent.
 *
 * @param unknownFirst the share of unknown stage in the study's first year, from which its logit moves steadily
 * @param unknownLast the same in its last year
 * @param unknownWhenInvited what that share is multiplied by in a year of invitation
 */
record StagedWorld(
        double earlyTrend, double lateTrend, double unknownFirst, double unknownLast, double unknownWhenInvited) {
    static final Range AGES = new Range(50, 69);
    static final Range YEARS = new Range(1987, 2001);
    static final Range AHEAD = new Range(2002, 2011);
    static final Programme PROGRAMME = new Programme(new Range(50, 59), 2);
    static final List<Scenario> SCENARIOS =
            List.of(new Scenario("keep", PROGRAMME.ages()), new Scenario("extend", AGES), new Scenario("stop", null));
    static final Study STUDY =
            new Study(AGES, List.of(new Range(50, 59), new Range(60, 69)), YEARS, null, null, List.of("early", "late"));

    private static final int[] STARTS = {1989, 1992, 1995, 1999};
    private static final double PERSON_YEARS = 7000;

    /** By stage and component. */
    private static final double[][] RISKS = {
        {1, 2.5, 0.75, 1.9, 0.7, 0.9, 0.95, 1}, {1, 1.4, 0.6, 1.0, 0.55, 0.8, 0.85, 1}
    };

    private static final Registry EMPTY = holding(List.of());
    private static final Schedule OBSERVED = Schedule.observed(EMPTY, PROGRAMME);

    private static Registry holding(List<Case> cases) {
        List<Invitations.Invitation> invitations = new ArrayList<>();
        for (int area = 0; area < STARTS.length; area++) {
            for (int year = STARTS[area]; year <= YEARS.to(); year++) {
                for (int age = AGES.from(); age <= (area == 0 ? AGES : PROGRAMME.ages()).to(); age += 2) {
                    invitations.add(new Invitations.Invitation(area, year - age, year));
                }
            }
        }
        return Registries.of(
                STUDY,
                STARTS.length,
                cases,
                Registries.population(STARTS.length, new Range(YEARS.from(), AHEAD.to()), AGES, PERSON_YEARS),
                new Invitations(invitations, YEARS.to()),
                null);
    }

    private double expected(int stage, int year, int age, Component component) {
        return PERSON_YEARS
                * (stage == 0 ? 110e-5 : 90e-5)
                * Math.exp(0.02 * (age - 60) + (stage == 0 ? earlyTrend : lateTrend) * (year - YEARS.midpoint()))
                * RISKS[stage][component.number()];
    }

    private double unknown(int year, Component component) {
        double part = (year - YEARS.from()) / (YEARS.size() - 1.0);
        double odds =
                Math.pow(unknownFirst / (1 - unknownFirst), 1 - part) * Math.pow(unknownLast / (1 - unknownLast), part);
        return odds / (1 + odds) * (component.isInvitationYear() ? unknownWhenInvited : 1);
    }

    /** A registry whose every cell holds what {@code count} makes of its expected cases. */
    Registry registry(DoubleUnaryOperator count) {
        List<Case> cases = new ArrayList<>();
        for (int area = 0; area < STARTS.length; area++) {
            for (int year : YEARS.values()) {
                for (int age : AGES.values()) {
                    Component component = OBSERVED.component(area, year, age);
                    double hidden = unknown(year, component);
                    double early = expected(0, year, age, component);
                    double late = expected(1, year, age, component);
                    double[] means = {(early + late) * hidden, early * (1 - hidden), late * (1 - hidden)};
                    for (int stage = Case.UNKNOWN_STAGE; stage < 2; stage++) {
                        int seen = (int) Math.round(count.applyAsDouble(means[stage + 1]));
                        if (seen > 0) {
                            cases.add(new Case(area, year, Case.NO_DAY, Range.of(age), stage, null, seen, null));
                        }
                    }
                }
            }
        }
        return holding(cases);
    }

    /** All the cases expected under a scenario. */
    double truth(int scenario, Range years) {
        Schedule schedule = Schedule.planned(EMPTY, PROGRAMME, SCENARIOS.get(scenario), AHEAD.from(), AHEAD.to());
        double sum = 0;
        for (int area = 0; area < STARTS.length; area++) {
            for (int year : years.values()) {
                for (int age : AGES.values()) {
                    Component component = schedule.component(area, year, age);
                    sum += expected(0, year, age, component) + expected(1, year, age, component);
                }
            }
        }
        return sum;
    }

    static Incidence fit(Registry registry) {
        return Incidence.fit(registry, OBSERVED, new IncidenceSettings(1, null, false, null));
    }

    static Projection project(Registry registry, Incidence incidence, Trend trend, Differences differences) {
        return Projection.of(
                registry,
                PROGRAMME,
                incidence,
                new ProjectionSettings(AHEAD.from(), AHEAD.to(), trend, AHEAD.from(), 10, SCENARIOS, differences));
    }
}
