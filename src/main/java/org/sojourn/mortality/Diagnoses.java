package org.sojourn.mortality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.incidence.ProjectedCases;
import org.sojourn.programme.Component;
import org.sojourn.programme.Phase;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;

/**
 * Cases that share their year, age and phase, under every scenario.
 *
 * @param cases for each scenario
 */
record Diagnoses(int year, int age, Phase phase, double[] cases) {
    /** One stage's cases: the observed ones in the study's years, then the projected ones. */
    static List<Diagnoses> of(Registry registry, Schedule observed, int stage, List<ProjectedCases> projected) {
        Study study = registry.study();
        Range years = new Range(study.years().from(), projected.get(0).years().to());
        Grid grid = new Grid(years, study.ages(), projected.size());
        for (Case diagnosis : registry.cases()) {
            if (diagnosis.stage() == stage) {
                Phase phase = observed.component(diagnosis).phase();
                for (int scenario = 0; scenario < projected.size(); scenario++) {
                    grid.add(diagnosis.year(), diagnosis.age(), phase, scenario, diagnosis.count());
                }
            }
        }
        for (int scenario = 0; scenario < projected.size(); scenario++) {
            ProjectedCases future = projected.get(scenario);
            for (int year = 0; year < future.years().size(); year++) {
                for (int age = 0; age < future.ages().size(); age++) {
                    for (Component component : Component.ALL) {
                        grid.add(
                                future.years().from() + year,
                                future.ages().get(age),
                                component.phase(),
                                scenario,
                                future.cases()[year][age][component.number()]);
                    }
                }
            }
        }
        return grid.occupied();
    }

    /** The single ages over which a band's cases are spread evenly; an open band's all stand at one. */
    static Range singleAges(Range band) {
        return band.isOpen() ? Range.of((int) band.midpoint()) : band;
    }

    private record Grid(Range years, Range ages, double[][][][] cases) {
        Grid(Range years, Range ages, int scenarios) {
            this(years, ages, new double[years.size()][ages.size()][Phase.ALL.size()][scenarios]);
        }

        void add(int year, Range band, Phase phase, int scenario, double count) {
            Range single = singleAges(band);
            for (int age = single.from(); age <= single.to(); age++) {
                cases[year - years.from()][age - ages.from()][phase.ordinal()][scenario] += count / single.size();
            }
        }

        List<Diagnoses> occupied() {
            List<Diagnoses> occupied = new ArrayList<>();
            for (int year = 0; year < years.size(); year++) {
                for (int age = 0; age < ages.size(); age++) {
                    for (Phase phase : Phase.ALL) {
                        double[] byScenario = cases[year][age][phase.ordinal()];
                        if (Arrays.stream(byScenario).anyMatch(count -> count != 0)) {
                            occupied.add(new Diagnoses(years.from() + year, ages.from() + age, phase, byScenario));
                        }
                    }
                }
            }
            return occupied;
        }
    }
}
