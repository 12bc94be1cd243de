package org.sojourn.analysis.mortality.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.analysis.incidence.model.ProjectedCases;
import org.sojourn.programme.Component;
import org.sojourn.programme.Phase;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;

/**
 * Cases that share their year, age and phase, under every scenario.
 *
 * @param cases for each scenario
 */
record Diagnoses(int year, int age, Phase phase, double[] cases) {
    /** One stage's cases in the study's years, which are the same under every scenario. */
    static List<Diagnoses> observed(Registry registry, Schedule schedule, int stage, int scenarios) {
        Range years = registry.study().years();
        Range ages = registry.study().ages();
        double[][][] counts = new double[years.size()][ages.size()][Phase.ALL.size()];
        for (Case diagnosis : registry.cases()) {
            if (diagnosis.stage() == stage) {
                Range single = singleAges(diagnosis.age());
                int phase = schedule.component(diagnosis).phase().ordinal();
                for (int age = single.from(); age <= single.to(); age++) {
                    counts[diagnosis.year() - years.from()][age - ages.from()][phase] +=
                            (double) diagnosis.count() / single.size();
                }
            }
        }
        List<Diagnoses> observed = new ArrayList<>();
        for (int year = 0; year < years.size(); year++) {
            for (int age = 0; age < ages.size(); age++) {
                for (Phase phase : Phase.ALL) {
                    double[] cases = new double[scenarios];
                    Arrays.fill(cases, counts[year][age][phase.ordinal()]);
                    if (cases[0] > 0) {
                        observed.add(new Diagnoses(years.from() + year, ages.from() + age, phase, cases));
                    }
                }
            }
        }
        return observed;
    }

    /** The cases that each scenario projects. Any coefficients give the same cells in the same order. */
    static List<Diagnoses> projected(List<ProjectedCases> scenarios) {
        ProjectedCases first = scenarios.get(0);
        List<Diagnoses> projected = new ArrayList<>();
        for (int year = 0; year < first.years().size(); year++) {
            for (int band = 0; band < first.ages().size(); band++) {
                Range single = singleAges(first.ages().get(band));
                double[][] cases = new double[Phase.ALL.size()][scenarios.size()];
                boolean[] occupied = new boolean[Phase.ALL.size()];
                for (int scenario = 0; scenario < scenarios.size(); scenario++) {
                    for (Component component : Component.ALL) {
                        double count = scenarios.get(scenario).cases()[year][band][component.number()];
                        cases[component.phase().ordinal()][scenario] += count / single.size();
                        occupied[component.phase().ordinal()] |= count != 0;
                    }
                }
                for (Phase phase : Phase.ALL) {
                    for (int age = single.from(); occupied[phase.ordinal()] && age <= single.to(); age++) {
                        projected.add(new Diagnoses(first.years().from() + year, age, phase, cases[phase.ordinal()]));
                    }
                }
            }
        }
        return projected;
    }

    /** The single ages over which a band's cases are spread evenly; an open band's all stand at one. */
    private static Range singleAges(Range band) {
        return band.isOpen() ? Range.of((int) band.midpoint()) : band;
    }
}
