package org.sojourn.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * A likelihood that is a sum over periods, with some coefficients free to differ in each period after the first. Those
 * differences follow the model's own coefficients.
 */
public final class PeriodInteraction implements LogLikelihood.Exact {
    /** Less information than this along a direction is none: a level or a period without deaths. */
    private static final double NO_INFORMATION = 1e-6;

    private final List<? extends LogLikelihood> periods;
    private final int size;
    private final int[] varying;

    PeriodInteraction(List<? extends LogLikelihood> periods, int size, int[] varying) {
        this.periods = periods;
        this.size = size;
        this.varying = varying;
    }

    /** The likelihood-ratio test that the coefficients are the same in every period; NaN if no maximum is found. */
    public static ChiSquareTest test(List<? extends LogLikelihood> periods, Fit constant, int[] varying) {
        PeriodInteraction wider = new PeriodInteraction(periods, constant.size(), varying);
        double[] start =
                Arrays.copyOf(constant.coefficients(), constant.size() + (periods.size() - 1) * varying.length);
        if (start.length == constant.size()) {
            return new ChiSquareTest(Double.NaN, 0);
        }
        Derivatives atStart = wider.derivatives(start);
        double[][] information = atStart.information();
        int freedom = rank(information, start.length) - rank(information, constant.size());
        Fit fit = Maximiser.maximise(wider, start, atStart);
        return new ChiSquareTest(
                fit.converged() && freedom > 0
                        ? ChiSquareTest.likelihoodRatio(fit, constant).statistic()
                        : Double.NaN,
                freedom);
    }

    private static int rank(double[][] information, int size) {
        var matrix = new Array2DRowRealMatrix(information).getSubMatrix(0, size - 1, 0, size - 1);
        double[] values =
                new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5)).getRealEigenvalues();
        return (int) Arrays.stream(values)
                .filter(value -> Math.abs(value) > NO_INFORMATION)
                .count();
    }

    @Override
    public Derivatives derivatives(double[] parameters) {
        double value = 0;
        double[] gradient = new double[parameters.length];
        double[][] information = new double[parameters.length][parameters.length];
        for (int period = 0; period < periods.size(); period++) {
            // For each parameter, the period's coefficient that it adds to, or -1.
            int[] target = new int[parameters.length];
            Arrays.setAll(target, i -> i < size ? i : -1);
            if (period > 0) {
                System.arraycopy(varying, 0, target, size + (period - 1) * varying.length, varying.length);
            }
            int[] used = IntStream.range(0, target.length)
                    .filter(i -> target[i] >= 0)
                    .toArray();
            double[] own = new double[size];
            for (int i : used) {
                own[target[i]] += parameters[i];
            }
            Derivatives part = periods.get(period).derivatives(own);
            value += part.value();
            for (int i : used) {
                gradient[i] += part.gradient()[target[i]];
                for (int j : used) {
                    information[i][j] += part.information()[target[i]][target[j]];
                }
            }
        }
        return new Derivatives(value, gradient, information);
    }
}
