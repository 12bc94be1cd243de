package org.sojourn.analysis.lifetime.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Percentiles;

/**
 * Carries draws of every fit through the model without running it for each. The model is run at a few dozen probes, which
 * give each result to second order in the natural history and to first order in the regressions' coefficients.
 *
 * <p>A series holds a quantity's estimate, and then its value in each draw.
 */
final class PairedDraws {
    private static final double NUDGE = 1e-5;

    /** The natural history is probed this many standard deviations out, near the limits of its intervals. */
    private static final double REACH = 1.7;

    private final int length;
    private final Confidence confidence;
    private final List<Premises> probes = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();

    /** In each draw, a result moves by {@code sizes} times the weighted sum of its changes at some probes. */
    private record Term(double[] sizes, int[] probes, double[] weights) {}

    /** Some results at every probe. */
    final class Results {
        private final double[][] atProbes;

        private Results(double[][] atProbes) {
            this.atProbes = atProbes;
        }

        double value(int result) {
            return atProbes[0][result];
        }

        double[] series(int result) {
            double value = value(result);
            double[] series = new double[length];
            Arrays.fill(series, value);
            for (Term term : terms) {
                double slope = 0;
                for (int i = 0; i < term.probes().length; i++) {
                    slope += term.weights()[i] * (atProbes[term.probes()[i]][result] - value);
                }
                if (slope != 0) {
                    add(series, slope, term.sizes());
                }
            }
            return series;
        }
    }

    PairedDraws(Premises estimated, int draws, Confidence confidence) {
        probes.add(estimated);
        length = draws + 1;
        this.confidence = confidence;
    }

    private static void add(double[] series, double slope, double[] sizes) {
        for (int draw = 0; draw < series.length; draw++) {
            series[draw] += slope * sizes[draw];
        }
    }

    /** Lets some of a regression's coefficients vary. {@code drawn} holds their estimates, and then each draw. */
    void varyLinearly(double[][] drawn, IntStream columns, Function<double[], Premises> premises) {
        columns.filter(column -> length > 1).forEach(column -> {
            double[] moved = drawn[0].clone();
            moved[column] += NUDGE;
            terms.add(new Term(
                    series(draw -> drawn[draw][column] - drawn[0][column]),
                    new int[] {probe(premises.apply(moved))},
                    new double[] {1 / NUDGE}));
        });
    }

    /** Lets the natural history vary, by central differences along each parameter and each pair. */
    void varyQuadratically(double[][] drawn, Function<double[], Premises> premises) {
        List<Axis> axes = new ArrayList<>();
        for (int i = 0; i < drawn[0].length; i++) {
            int column = i;
            double[] errors = series(draw -> drawn[draw][column] - drawn[0][column]);
            double step = REACH
                    * Math.sqrt(
                            Arrays.stream(errors).map(error -> error * error).sum() / length);
            if (step < NUDGE) {
                continue;
            }
            double[] move = new double[drawn[0].length];
            move[column] = step;
            double[] sizes = series(draw -> errors[draw] / step);
            int up = probe(premises.apply(moved(drawn[0], 1, move)));
            int down = probe(premises.apply(moved(drawn[0], -1, move)));
            terms.add(new Term(sizes, new int[] {up, down}, new double[] {0.5, -0.5}));
            terms.add(
                    new Term(series(draw -> sizes[draw] * sizes[draw]), new int[] {up, down}, new double[] {0.5, 0.5}));
            for (Axis other : axes) {
                double[] both = moved(move, 1, other.move());
                int bothUp = probe(premises.apply(moved(drawn[0], 1, both)));
                int bothDown = probe(premises.apply(moved(drawn[0], -1, both)));
                terms.add(new Term(
                        series(draw -> sizes[draw] * other.sizes()[draw]),
                        new int[] {bothUp, bothDown, up, down, other.up(), other.down()},
                        new double[] {0.5, 0.5, -0.5, -0.5, -0.5, -0.5}));
            }
            axes.add(new Axis(move, sizes, up, down));
        }
    }

    private record Axis(double[] move, double[] sizes, int up, int down) {}

    private static double[] moved(double[] point, int direction, double[] move) {
        double[] moved = point.clone();
        add(moved, direction, move);
        return moved;
    }

    private int probe(Premises premises) {
        probes.add(premises);
        return probes.size() - 1;
    }

    Results of(Function<Premises, double[]> model) {
        return new Results(probes.parallelStream().map(model).toArray(double[][]::new));
    }

    double[] series(IntToDoubleFunction inDraw) {
        double[] series = new double[length];
        Arrays.setAll(series, inDraw);
        return series;
    }

    Estimate estimate(double[] series) {
        return new Percentiles(Arrays.copyOfRange(series, 1, length)).around(series[0], confidence);
    }

    Estimate difference(double[] series, double[] other) {
        return estimate(moved(series, -1, other));
    }
}
