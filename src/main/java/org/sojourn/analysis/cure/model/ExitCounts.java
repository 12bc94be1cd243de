package org.sojourn.analysis.cure.model;

import java.util.Arrays;
import java.util.SortedMap;
import org.sojourn.stats.Curve;
import org.sojourn.stats.Slopes;

/**
 * The exits of patients who share their predictors, and their log-likelihood. With h* the background hazard, a death in
 * a month contributes S(start) - exp(-h* / 12) S(end), and one at an exact time h* S + density. Each is of the form
 * P × ifCured + (1 - P) × ifUncured.
 */
final class ExitCounts {
    /** A logarithm costs more than the rest of an exit, so chances are multiplied until they are about to underflow. */
    private static final double SMALLEST_PRODUCT = 1e-150;

    private final Exit.Kind[] kinds;
    private final double[] times;
    private final double[] counts;
    private final double[] logStarts;
    private final double[] logEnds;
    private final double[] ifCured;

    ExitCounts(SortedMap<Exit, Double> byExit) {
        Exit[] exits = byExit.keySet().toArray(Exit[]::new);
        kinds = new Exit.Kind[exits.length];
        times = new double[exits.length];
        counts = new double[exits.length];
        logStarts = new double[exits.length];
        logEnds = new double[exits.length];
        ifCured = new double[exits.length];
        int i = 0;
        for (double count : byExit.values()) {
            Exit exit = exits[i];
            kinds[i] = exit.kind();
            times[i] = exit.years();
            counts[i] = count;
            logStarts[i] = Math.log(exit.years());
            logEnds[i] = Math.log(exit.years() + Exit.MONTH);
            ifCured[i++] = switch (exit.kind()) {
                case CENSORED -> 1;
                case DEATH_IN_MONTH -> -Math.expm1(-exit.background() * Exit.MONTH);
                case DEATH_AT_TIME -> exit.background();
            };
        }
    }

    int size() {
        return kinds.length;
    }

    double logLikelihood(Mixture mixture) {
        double cured = mixture.cured();
        double uncured = mixture.uncured();
        Curve curve = mixture.curve();
        LogSum sum = new LogSum();
        for (int i = 0; i < kinds.length; i++) {
            double start = logStarts[i] - mixture.logMean();
            double atStart = times[i] == 0 ? 1 : curve.survival(start);
            double ifUncured = switch (kinds[i]) {
                case CENSORED -> atStart;
                case DEATH_IN_MONTH -> atStart + (ifCured[i] - 1) * curve.survival(logEnds[i] - mixture.logMean());
                case DEATH_AT_TIME ->
                    ifCured[i] * atStart + curve.density(start, new Slopes()).value() / times[i];
            };
            sum.add(cured * ifCured[i] + uncured * ifUncured, counts[i]);
        }
        return sum.total();
    }

    /** Derivatives in the log odds of cure, the log mean and the log shape. One serves every pattern in turn. */
    static final class Scores {
        final double[] gradient = new double[3];

        /** On and above the diagonal. */
        final double[][] information = new double[3][3];

        private final Slopes own = new Slopes();
        private final Slopes other = new Slopes();
    }

    /** The same, with its derivatives written into {@code scores}. */
    double logLikelihood(Mixture mixture, Scores scores) {
        double cured = mixture.cured();
        double uncured = mixture.uncured();
        Curve curve = mixture.curve();
        LogSum sum = new LogSum();
        double[] gradient = scores.gradient;
        double[][] information = scores.information;
        Arrays.fill(gradient, 0);
        for (double[] row : information) {
            Arrays.fill(row, 0);
        }
        Slopes own = scores.own;
        Slopes other = scores.other;
        for (int i = 0; i < kinds.length; i++) {
            double start = logStarts[i] - mixture.logMean();
            Slopes atStart = times[i] == 0 ? own.setConstant(1) : curve.survival(start, own);
            Slopes ifUncured = switch (kinds[i]) {
                case CENSORED -> atStart;
                case DEATH_IN_MONTH ->
                    own.setSum(1, atStart, ifCured[i] - 1, curve.survival(logEnds[i] - mixture.logMean(), other));
                case DEATH_AT_TIME -> own.setSum(ifCured[i], atStart, 1 / times[i], curve.density(start, other));
            };
            double chance = cured * ifCured[i] + uncured * ifUncured.value();
            double count = counts[i];
            double share = uncured / chance;
            // The scores. The log mean enters z with a minus sign.
            double cure = cured * share * (ifCured[i] - ifUncured.value());
            double mean = -share * ifUncured.z();
            double shape = share * ifUncured.k();
            sum.add(chance, count);
            gradient[0] += count * cure;
            gradient[1] += count * mean;
            gradient[2] += count * shape;
            information[0][0] += count * cure * (cure + cured - uncured);
            information[0][1] += count * mean * (cure + cured);
            information[0][2] += count * shape * (cure + cured);
            information[1][1] += count * (mean * mean - share * ifUncured.zz());
            information[1][2] += count * (mean * shape + share * ifUncured.zk());
            information[2][2] += count * (shape * shape - share * ifUncured.kk());
        }
        return sum.total();
    }

    private static final class LogSum {
        private double sum;
        private double product = 1;

        void add(double chance, double count) {
            if (count != 1 || !(chance > SMALLEST_PRODUCT && chance <= 1)) {
                sum += count * Math.log(chance);
                return;
            }
            product *= chance;
            if (product < SMALLEST_PRODUCT) {
                sum += Math.log(product);
                product = 1;
            }
        }

        double total() {
            return sum + Math.log(product);
        }
    }
}
