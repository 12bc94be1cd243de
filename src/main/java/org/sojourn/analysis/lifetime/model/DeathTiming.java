package org.sojourn.analysis.lifetime.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.sojourn.analysis.cure.model.Mixture;

/** When the cancers of each stage kill, counted from the time at which they would have surfaced. */
final class DeathTiming {
    private final int fromAge;

    /** By age at surfacing and k: the chance of death in (k/2 - 1/4, k/2 + 1/4] years. */
    private final double[][] early;

    private final double[][] late;

    /** By step of surfacing: the weighted chance of death of a cancer found early, and of one found late. */
    record Weights(double[] early, double[] late) {}

    /** Takes each stage's survival by age at surfacing. */
    DeathTiming(int fromAge, IntFunction<Mixture> ifEarly, IntFunction<Mixture> ifLate) {
        this.fromAge = fromAge;
        early = chances(ifEarly);
        late = chances(ifLate);
    }

    private double[][] chances(IntFunction<Mixture> survival) {
        double[][] chances = new double[Sojourns.END][0];
        // The youngest age with a survival has the longest row, which serves the older ones.
        Map<List<Object>, double[]> known = new HashMap<>();
        for (int age = fromAge; age < Sojourns.END; age++) {
            Mixture mixture = survival.apply(age);
            int steps = Sojourns.STEPS - 2 * age;
            chances[age] = known.computeIfAbsent(
                    List.of(mixture.logOddsCured(), mixture.logMean(), mixture.curve()), absent -> row(mixture, steps));
        }
        return chances;
    }

    private static double[] row(Mixture mixture, int steps) {
        double[] row = new double[steps];
        double alive = 1;
        for (int k = 0; k < steps; k++) {
            double next = mixture.survival(k / 2.0 + Sojourns.QUARTER);
            row[k] = alive - next;
            alive = next;
        }
        return row;
    }

    /** Deaths up to the end of an age, each with the weight of its step. */
    Weights weighted(double[] byStep, int untilAge) {
        Weights weights = new Weights(new double[Sojourns.STEPS], new double[Sojourns.STEPS]);
        int last = 2 * untilAge + 1;
        for (int step = 2 * fromAge; step <= last; step++) {
            double[] earlyRow = early[step / 2];
            double[] lateRow = late[step / 2];
            double ifEarly = 0;
            double ifLate = 0;
            for (int death = step; death <= last; death++) {
                ifEarly += earlyRow[death - step] * byStep[death];
                ifLate += lateRow[death - step] * byStep[death];
            }
            weights.early()[step] = ifEarly;
            weights.late()[step] = ifLate;
        }
        return weights;
    }

    /** Deaths within one year of age. */
    Weights during(int age) {
        Weights weights = new Weights(new double[2 * age + 2], new double[2 * age + 2]);
        for (int death = 2 * age; death <= 2 * age + 1; death++) {
            for (int step = 2 * fromAge; step <= death; step++) {
                weights.early()[step] += early[step / 2][death - step];
                weights.late()[step] += late[step / 2][death - step];
            }
        }
        return weights;
    }
}
