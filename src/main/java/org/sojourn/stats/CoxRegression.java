package org.sojourn.stats;

import static org.sojourn.stats.KaplanMeier.TIE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cox's partial likelihood with Efron's handling of ties. After one sort, each evaluation is a pass over the exits.
 * The coefficients are those of the design without its intercept, which the baseline hazard absorbs.
 */
public final class CoxRegression implements LogLikelihood {
    private final int size;

    /** Latest first, so that going back in time each joins the set at risk in turn. */
    private final PackedRows rows;

    private final double[] times;
    private final int[] counts;
    private final int[] deaths;

    private final Entries entries;

    /** The end of follow-up for {@code count} people alike, who are at risk after {@code entry}. */
    public record Exit(DesignRow row, double entry, double time, boolean death, int count) {
        public Exit(DesignRow row, double time, boolean death, int count) {
            this(row, 0, time, death, count);
        }
    }

    /** The delayed entries, latest first, each with the place of its exit. */
    private record Entries(double[] times, int[] exits) {}

    /** What the deaths at one time add to the baseline hazard of those who outlive them, and of themselves. The first {@code waiting} entries are still to come. */
    private record Step(int first, int end, int waiting, double hazard, double ownHazard) {}

    private CoxRegression(int size, PackedRows rows, double[] times, int[] counts, int[] deaths, Entries entries) {
        this.size = size;
        this.rows = rows;
        this.times = times;
        this.counts = counts;
        this.deaths = deaths;
        this.entries = entries;
    }

    public static CoxRegression of(int size, List<Exit> exits) {
        List<Exit> sorted = exits.stream()
                .sorted((a, b) -> Double.compare(b.time(), a.time()))
                .toList();
        int[] delayed = IntStream.range(0, sorted.size())
                .filter(i -> sorted.get(i).entry() > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -sorted.get(i).entry()))
                .mapToInt(Integer::intValue)
                .toArray();
        return new CoxRegression(
                size,
                new PackedRows(sorted.stream().map(Exit::row).toList()),
                sorted.stream().mapToDouble(Exit::time).toArray(),
                sorted.stream().mapToInt(Exit::count).toArray(),
                sorted.stream()
                        .mapToInt(exit -> exit.death() ? exit.count() : 0)
                        .toArray(),
                new Entries(
                        IntStream.of(delayed)
                                .mapToDouble(i -> sorted.get(i).entry())
                                .toArray(),
                        delayed));
    }

    /** The part of the likelihood that comes from deaths after one time and up to another. */
    public CoxRegression between(double start, double end) {
        int[] within = Arrays.copyOf(deaths, exitsAfter(start));
        Arrays.fill(within, 0, exitsAfter(end), 0);
        return new CoxRegression(size, rows, times, counts, within, entries);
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
        return times.length == 0 || time > times[0] + TIE
                ? Double.NaN
                : new Pass(coefficients)
                        .steps.stream()
                                .filter(step -> times[step.end() - 1] <= time + TIE)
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
        private int present;
        private int waiting;
        private double value;

        Pass(double[] coefficients) {
            for (int i = 0; i < deaths.length; i++) {
                removeWaiting(times[i]);
                join(i, coefficients);
            }
        }

        /** Takes out those who enter at or after a time. An empty set starts afresh, without the rounding error of its sums. */
        private void removeWaiting(double time) {
            for (; waiting < entries.times().length && entries.times()[waiting] >= time - TIE; waiting++) {
                int exit = entries.exits()[waiting];
                riskOfAll -= risks[exit];
                rows.addTo(exit, atRisk, -risks[exit]);
                if (--present == 0) {
                    riskOfAll = 0;
                    Arrays.fill(atRisk, 0);
                }
            }
        }

        private void join(int exit, double[] coefficients) {
            present++;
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
            if (tied > 0 && (exit + 1 == deaths.length || times[exit + 1] < times[exit] - TIE)) {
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
                // Those who enter between this step and the next were spared the hazard so far.
                for (int i = at == 0 ? 0 : steps.get(at - 1).waiting(); i < step.waiting(); i++) {
                    int exit = entries.exits()[i];
                    rows.addSquare(exit, information, -risks[exit] * hazard);
                }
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
            steps.add(new Step(first, end, waiting, hazard, ownHazard));
        }
    }
}
