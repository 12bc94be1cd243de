package org.sojourn.analysis.lifetime.model;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.registry.Case;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Sex;

/**
 * What an event is worth at each age, for one person alive at the study's lowest.
 *
 * @param atScreen by age: the chance of being alive at mid-year
 * @param atStep by step: the same
 * @param lifeLeft by step: that chance times the years still to live
 */
record LifeCourse(double[] atScreen, double[] atStep, double[] lifeLeft) {
    private record Layer(Sex sex, int stratum) {}

    /** By the last study year's life table, with its sexes and strata in the shares of the cases. */
    static LifeCourse of(Registry registry, double discount) {
        LifeTable table = requireNonNull(registry.lifeTable());
        Map<Layer, Double> cases =
                new TreeMap<>(Comparator.comparing(Layer::sex).thenComparingInt(Layer::stratum));
        for (Case one : registry.cases()) {
            if (table.strata().columns().isEmpty() || one.followUp() != null) {
                Sex sex = table.isBySex() ? requireNonNull(one.sex()) : Sex.FEMALE;
                cases.merge(new Layer(sex, one.outset().stratum()), (double) one.count(), Double::sum);
            }
        }
        double total = cases.values().stream().mapToDouble(count -> count).sum();
        LifeCourse course = empty();
        cases.forEach((layer, count) -> {
            double[] hazards = new double[Sojourns.END];
            for (int age = 0; age < hazards.length; age++) {
                // Discounting works as a further hazard.
                hazards[age] = Math.log1p(discount)
                        + table.rate(
                                layer.sex(),
                                layer.stratum(),
                                age,
                                registry.study().years().to());
            }
            course.add(count / total, registry.study().ages().from(), hazards);
        });
        return course;
    }

    static LifeCourse empty() {
        return new LifeCourse(new double[Sojourns.END], new double[Sojourns.STEPS], new double[Sojourns.STEPS]);
    }

    /** Adds a share of people with these hazards by age. */
    void add(double share, int fromAge, double[] hazards) {
        double[] alive = new double[4 * Sojourns.END + 1];
        alive[4 * fromAge] = share;
        for (int quarter = 4 * fromAge; quarter < 4 * Sojourns.END; quarter++) {
            alive[quarter + 1] = alive[quarter] * Math.exp(-hazards[quarter / 4] * Sojourns.QUARTER);
        }
        double left = 0;
        for (int quarter = 4 * Sojourns.END - 1; quarter >= 4 * fromAge; quarter--) {
            double hazard = hazards[quarter / 4];
            left += alive[quarter]
                    * (hazard == 0 ? Sojourns.QUARTER : -Math.expm1(-hazard * Sojourns.QUARTER) / hazard);
            if (quarter % 2 == 1) {
                atStep[quarter / 2] += alive[quarter];
                lifeLeft[quarter / 2] += left;
            } else if (quarter % 4 == 2) {
                atScreen[quarter / 4] += alive[quarter];
            }
        }
    }
}
