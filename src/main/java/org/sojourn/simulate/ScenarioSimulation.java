package org.sojourn.simulate;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.sojourn.programme.Component;
import org.sojourn.programme.Phase;
import org.sojourn.programme.Scenario;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Range;
import org.sojourn.registry.Status;

/**
 * Follows women one by one under several scenarios at once.
 *
 * <p>A scenario changes only how many women there are of each kind. So each kind is drawn once, and every scenario
 * weights those same women by its own expected cases: where two scenarios agree, no noise enters their difference.
 */
final class ScenarioSimulation {
    private final SyntheticRegistry source;
    private final List<Schedule> schedules;
    private final Range years;
    private final double multiple;
    // Each by scenario, true stage and year.
    private final double[][][] cases;
    private final double[][][] deaths;
    private final double[][][] deathVariances;

    ScenarioSimulation(SyntheticRegistry source, List<Schedule> schedules, Range years, double multiple) {
        this.source = source;
        this.schedules = schedules;
        this.years = years;
        this.multiple = multiple;
        cases = new double[schedules.size()][source.stages().size()][years.size()];
        deaths = new double[schedules.size()][source.stages().size()][years.size()];
        deathVariances = new double[schedules.size()][source.stages().size()][years.size()];
    }

    ExpectedOutcomes run(List<Scenario> scenarios, long seed) {
        for (int year : years.values()) {
            RandomGenerator random = SyntheticRegistry.random(seed, SyntheticRegistry.Purpose.EXPECTED_OUTCOMES, year);
            for (int age : source.study().ages().values()) {
                for (int stage = 0; stage < source.stages().size(); stage++) {
                    TrueStage truth = source.stages().get(stage);
                    double[][] expected = expectedByPhaseAndScenario(truth.incidence(), year, age);
                    for (Phase phase : Phase.ALL) {
                        follow(
                                stage,
                                new PatientDraws.Kind(truth, year, age, phase),
                                expected[phase.ordinal()],
                                random);
                    }
                }
            }
        }
        return new ExpectedOutcomes(scenarios, source.stages(), years, cases, deaths, deathVariances);
    }

    private double[][] expectedByPhaseAndScenario(TrueIncidence incidence, int year, int age) {
        double[][] expected = new double[Phase.ALL.size()][schedules.size()];
        for (int scenario = 0; scenario < schedules.size(); scenario++) {
            double[] exposures = new double[Component.ALL.size()];
            for (int area = 0; area < source.areas().size(); area++) {
                exposures[schedules.get(scenario).component(area, year, age).number()] +=
                        source.exposure(area, year, age);
            }
            for (Component component : Component.ALL) {
                expected[component.phase().ordinal()][scenario] +=
                        exposures[component.number()] * incidence.rate(year, age, component);
            }
        }
        return expected;
    }

    private void follow(int stage, PatientDraws.Kind kind, double[] expectedByScenario, RandomGenerator random) {
        long women = (long)
                Math.ceil(multiple * Arrays.stream(expectedByScenario).max().orElse(0));
        if (women == 0) {
            return;
        }
        int lastYearWithinAges =
                Math.min(years.to(), kind.year() + source.study().ages().to() - kind.age());
        PatientDraws patients = source.patients(kind, LocalDate.of(lastYearWithinAges, 12, 31), random);
        long[] died = new long[years.size()];
        for (long woman = 0; woman < women; woman++) {
            Fate fate = patients.next();
            if (fate.status() == Status.CANCER) {
                died[fate.exit().getYear() - years.from()]++;
            }
        }
        for (int scenario = 0; scenario < schedules.size(); scenario++) {
            double weight = expectedByScenario[scenario] / women;
            cases[scenario][stage][kind.year() - years.from()] += expectedByScenario[scenario];
            for (int year = 0; year < died.length; year++) {
                deaths[scenario][stage][year] += weight * died[year];
                deathVariances[scenario][stage][year] += weight * weight * died[year];
            }
        }
    }
}
