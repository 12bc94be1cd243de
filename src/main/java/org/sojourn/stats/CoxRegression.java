package org.sojourn.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cox's partial likelihood with Efron's handling of ties. After one sort, each evaluation is a pass over the exits.
 * The coefficients are those of the design without its intercept, which the baseline hazard absorbs.
 */
public final class CoxRegression implements LogLikelihood {
    private final int size;

    /** Latest first, so that the set at risk only grows. */
    private final PackedRows rows;

    private final double[] times;
    private final int[] counts;
    private final int[] deaths;

    /** The end of follow-up for {@code count} people alike. */
    public record Exit(DesignRow row, double time, boolean death, int count) {}

    /** What the deaths at one time add to the baseline hazard of those who outlive them, and of themselves. */
    private record Step(int first, int end, double hazard, double ownHazard) {}

    private CoxRegression(int size, PackedRows rows, double[] times, int[] counts, int[] deaths) {
        this.size = size;
        this.rows = rows;
        this.times = times;
        this.counts = counts;
        this.deaths = deaths;
    }

    public static CoxRegression of(int size, List<Exit> exits) {
        List<Exit> sorted = exits.stream()
                .sorted((a, b) -> Double.compare(b.time(), a.time()))
                .toList();
        return new CoxRegression(
                size,
                new PackedRows(sorted.stream().map(Exit::row).toList()),
                sorted.stream().mapToDouble(Exit::time).toArray(),
                sorted.stream().mapToInt(Exit::count).toArray(),
                sorted.stream()
                        .mapToInt(exit -> exit.death() ? exit.count() : 0)
                        .toArray());
    }

    /** The part of the likelihood that comes from deaths after one time and up to another. */
    public CoxRegression between(double start, double end) {
        int[] within = Arrays.copyOf(deaths, exitsAfter(start));
        Arrays.fill(within, 0, exitsAfter(end), 0);
        return new CoxRegression(size, rows, times, counts, within);
    }

    private int exitsAfter(double time) {
        int exits = 0;
        while (exits < deaths.length && times[exits] > time) {
            exits++;
        }
        return exits;
    }

    public Fit fit() {
        return Maximiser.maximise(this, new double[size]);
    }

    @Override
    public double value(double[] coefficients) {
        return new Pass(coefficients).value;
    }

    @Override
    public Derivatives derivatives(double[] coefficients) {
        return new Pass(coefficients).derivatives();
    }

    /** The cumulative hazard by a time where every term is zero; NaN beyond the last exit. */
    public double baselineHazard(double[] coefficients, double time) {
        return times.length == 0 || time > times[0]
                ? Double.NaN
                : new Pass(coefficients)
                        .steps.stream()
                                .filter(step -> times[step.end() - 1] <= time)
                                .mapToDouble(Step::hazard)
                                .sum();
    }

    /** Goes back in time through the sets at risk. */
    private final class Pass {
        private final double[] risks = new double[deaths.length];
        private final List<Step> steps = new ArrayList<>();
        private final double[] gradient = new double[size];
        private final double[][] information = new double[size][size];
        private final double[] atRisk = new double[size];
        private final double[] dying = new double[size];
        private double riskOfAll;
        private double riskOfDying;
        private long tied;
        private double value;

        Pass(double[] coefficients) {
            for (int i = 0; i < deaths.length; i++) {
                enter(i, coefficients);
            }
        }

        private void enter(int exit, double[] coefficients) {
            double predictor = rows.times(exit, coefficients);
            risks[exit] = counts[exit] * Math.exp(predictor);
            riskOfAll += risks[exit];
            rows.addTo(exit, atRisk, risks[exit]);
            if (deaths[exit] > 0) {
                value += deaths[exit] * predictor;
                tied += deaths[exit];
                riskOfDying += risks[exit];
                rows.addTo(exit, dying, risks[exit]);
                rows.addTo(exit, gradient, deaths[exit]);
            }
            if (tied > 0 && (exit + 1 == deaths.length || times[exit + 1] < times[exit])) {
                addStep(steps.isEmpty() ? 0 : steps.get(steps.size() - 1).end(), exit + 1);
                Arrays.fill(dying, 0);
                riskOfDying = 0;
                tied = 0;
            }
        }

        /** Goes forward again, to complete the information with each exit's expected deaths. To be called once. */
        Derivatives derivatives() {
            double hazard = 0;
            for (int at = steps.size() - 1; at >= 0; at--) {
                Step step = steps.get(at);
                for (int i = step.first(); i < step.end(); i++) {
                    rows.addSquare(
                            i, information, risks[i] * (hazard + (deaths[i] > 0 ? step.ownHazard() : step.hazard())));
                }
                hazard += step.hazard();
            }
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < i; j++) {
                    information[j][i] = information[i][j];
                }
            }
            return new Derivatives(value, gradient, information);
        }

        /** Efron: before the k-th of d tied deaths, a share k / d of their risk has left the set. */
        private void addStep(int first, int end) {
            double hazard = 0;
            double ownHazard = 0;
            double allByAll = 0;
            double allByDying = 0;
            double dyingByDying = 0;
            for (long k = 0; k < tied; k++) {
                double gone = (double) k / tied;
                double inverse = 1 / (riskOfAll - gone * riskOfDying);
                value += Math.log(inverse);
                hazard += inverse;
                ownHazard += (1 - gone) * inverse;
                allByAll += inverse * inverse;
                allByDying += gone * inverse * inverse;
                dyingByDying += gone * gone * inverse * inverse;
            }
            for (int i = 0; i < size; i++) {
                gradient[i] -= hazard * atRisk[i] - (hazard - ownHazard) * dying[i];
                double withAll = allByAll * atRisk[i] - allByDying * dying[i];
                double withDying = dyingByDying * dying[i] - allByDying * atRisk[i];
                for (int j = 0; j <= i; j++) {
                    information[i][j] -= withAll * atRisk[j] + withDying * dying[j];
                }
            }
            steps.add(new Step(first, end, hazard, ownHazard));
        }
    }
}
