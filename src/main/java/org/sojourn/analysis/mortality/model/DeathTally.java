package org.sojourn.analysis.mortality.model;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.registry.Range;

/** Adds up cases times their chances of dying, by year and group, for each scenario. */
final class DeathTally {
    static final int NOT_COUNTED = -1;

    /** Chooses the group in which deaths count. */
    interface Grouping {
        int of(Diagnoses diagnoses, int ageAtDeath);
    }

    private DeathTally() {}

    static List<Deaths> sum(
            Range years, List<Diagnoses> counted, List<double[]> chances, int groups, Grouping grouping) {
        int scenarios = counted.get(0).cases().length;
        double[][][] sums = new double[years.size()][groups][scenarios];
        for (int i = 0; i < counted.size(); i++) {
            Diagnoses cell = counted.get(i);
            double[] chance = chances.get(i);
            double[] size = cell.cases();
            int first = cell.year() - years.from();
            for (int after = 0; after < chance.length; after++) {
                int group = chance[after] == 0 ? NOT_COUNTED : grouping.of(cell, cell.age() + after);
                if (group != NOT_COUNTED) {
                    double[] byScenario = sums[first + after][group];
                    for (int scenario = 0; scenario < scenarios; scenario++) {
                        byScenario[scenario] += size[scenario] * chance[after];
                    }
                }
            }
        }
        List<Deaths> deaths = Stream.generate(() -> new Deaths(years, groups))
                .limit(scenarios)
                .toList();
        for (int year = 0; year < sums.length; year++) {
            for (int group = 0; group < groups; group++) {
                for (int scenario = 0; scenario < scenarios; scenario++) {
                    deaths.get(scenario).add(years.from() + year, group, sums[year][group][scenario]);
                }
            }
        }
        return deaths;
    }
}
