package org.sojourn.stats;

/** A function to maximise. Outside its domain the value is NaN or minus infinity. */
public interface LogLikelihood {
    /** The value, its gradient, and the observed information: minus the second derivatives. */
    record Derivatives(double value, double[] gradient, double[][] information) {}

    double value(double[] parameters);

    /** By central differences, which suit parameters of order one on a log or logit scale; fast models override it. */
    default Derivatives derivatives(double[] parameters) {
        double step = 5e-4;
        int size = parameters.length;
        double value = value(parameters);
        double[] gradient = new double[size];
        double[][] information = new double[size][size];
        for (int i = 0; i < size; i++) {
            double up = shifted(parameters, i, i, step / 2);
            double down = shifted(parameters, i, i, -step / 2);
            // Richardson's extrapolation from two step lengths cancels the leading error.
            double near = shifted(parameters, i, i, step / 4) - shifted(parameters, i, i, -step / 4);
            gradient[i] = (8 * near - (up - down)) / (6 * step);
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
