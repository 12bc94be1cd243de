package org.sojourn.stats;

import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** A function to maximise. Outside its domain the value is NaN or minus infinity. */
public interface LogLikelihood {
    /** The value, its gradient, and the observed information: minus the second derivatives. */
    record Derivatives(double value, double[] gradient, double[][] information) {}

    /** One that finds its value together with its exact derivatives. */
    interface Exact extends LogLikelihood {
        @Override
        Derivatives derivatives(double[] parameters);

        @Override
        default double value(double[] parameters) {
            return derivatives(parameters).value();
        }
    }

    double value(double[] parameters);

    /** By central differences, which suit parameters of order one on a log or logit scale; fast models override it. */
    default Derivatives derivatives(double[] parameters) {
        double value = value(parameters);
        Derivatives coarse = differences(parameters, value, 2e-3);
        Derivatives fine = differences(parameters, value, 1e-3);
        // Richardson's extrapolation from the two steps cancels the leading error.
        BinaryOperator<double[]> extrapolate = (far, near) -> IntStream.range(0, far.length)
                .mapToDouble(i -> (4 * near[i] - far[i]) / 3)
                .toArray();
        return new Derivatives(
                value,
                extrapolate.apply(coarse.gradient(), fine.gradient()),
                IntStream.range(0, parameters.length)
                        .mapToObj(i -> extrapolate.apply(coarse.information()[i], fine.information()[i]))
                        .toArray(double[][]::new));
    }

    private Derivatives differences(double[] parameters, double value, double step) {
        int size = parameters.length;
        double[] gradient = new double[size];
        double[][] information = new double[size][size];
        for (int i = 0; i < size; i++) {
            double up = shifted(parameters, i, i, step / 2);
            double down = shifted(parameters, i, i, -step / 2);
            gradient[i] = (up - down) / (2 * step);
            information[i][i] = (2 * value - up - down) / (step * step);
            for (int j = 0; j < i; j++) {
                double diagonal = (2 * value - shifted(parameters, i, j, step) - shifted(parameters, i, j, -step))
                        / (step * step);
                information[i][j] = (diagonal - information[i][i] - information[j][j]) / 2;
                information[j][i] = information[i][j];
            }
        }
        return new Derivatives(value, gradient, information);
    }

    private double shifted(double[] parameters, int first, int second, double step) {
        double[] moved = parameters.clone();
        moved[first] += step;
        moved[second] += step;
        return value(moved);
    }
}
