package org.sojourn.analysis.naturalhistory.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.registry.Rounds;
import org.sojourn.stats.LogLikelihood;
import org.sojourn.stats.Logistic;

/**
 * Each row's total is Poisson, and its split by node status, among those known, is binomial. The parameters are the log
 * rates of progression, the logit of the sensitivity, and each district's log onset.
 */
final class RoundsLikelihood implements LogLikelihood {
    private static final double USUAL_ONSET = 0.003;

    private final Rounds rounds;
    private final List<District> districts;
    private final List<List<Rounds.Row>> rowsByDistrict;
    private final double onsetFromAge;

    RoundsLikelihood(Rounds rounds, Function<String, District> districtOf, double onsetFromAge) {
        this.rounds = rounds;
        this.onsetFromAge = onsetFromAge;
        List<String> names = rounds.districts();
        districts = names.stream().map(districtOf).toList();
        rowsByDistrict = names.stream()
                .map(name -> rounds.where(row -> row.district().equals(name)).rows())
                .toList();
    }

    Rounds rounds() {
        return rounds;
    }

    /** How many parameters all districts share; the sensitivity is the last of them. */
    int shared() {
        return rounds.byNodeStatus() ? 4 : 2;
    }

    Progression progression(double[] at) {
        double sensitivity = Logistic.probability(at[shared() - 1]);
        return rounds.byNodeStatus()
                ? new Progression(Math.exp(at[0]), Math.exp(at[1]), Math.exp(at[2]), sensitivity)
                : Progression.withoutNodes(Math.exp(at[0]), sensitivity);
    }

    /** Starts at a short and at a long sojourn, since the likelihood can have a maximum near each. */
    List<double[]> starts() {
        return Stream.of(new double[] {0.4, 0.85}, new double[] {0.12, 0.5})
                .map(guess -> {
                    double[] start = new double[shared() + districts.size()];
                    Arrays.fill(start, 0, shared() - 1, Math.log(guess[0]));
                    start[shared() - 1] = Logistic.logit(guess[1]);
                    Arrays.fill(start, shared(), start.length, Math.log(USUAL_ONSET));
                    return start;
                })
                .toList();
    }

    void forEachExpected(double[] at, BiConsumer<Rounds.Row, Cancers> visitor) {
        Progression progression = progression(at);
        for (int district = 0; district < districts.size(); district++) {
            Screens screens = new Screens(
                    new Chain(Math.exp(at[shared() + district]), progression), districts.get(district), onsetFromAge);
            for (Rounds.Row row : rowsByDistrict.get(district)) {
                Rounds.Window window = row.window();
                visitor.accept(
                        row,
                        (window == null
                                        ? screens.found(row.round())
                                        : screens.between(row.round(), window.from(), window.to()))
                                .times(row.women()));
            }
        }
    }

    /** Counted from a perfect fit, which keeps it small enough for finite differences. */
    @Override
    public double value(double[] at) {
        double[] sum = {0};
        forEachExpected(at, (row, expected) -> {
            double known = (row.negative() + row.positive()) / expected.total();
            sum[0] += logRatio(row.cancers(), expected.total())
                    + row.cancers()
                    - expected.total()
                    + logRatio(row.negative(), known * expected.negative())
                    + logRatio(row.positive(), known * expected.positive());
        });
        return sum[0];
    }

    private static double logRatio(double observed, double expected) {
        return observed == 0 ? 0 : observed * Math.log(expected / observed);
    }
}
