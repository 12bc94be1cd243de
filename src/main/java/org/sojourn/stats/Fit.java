package org.sojourn.stats;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.jspecify.annotations.Nullable;

/** A maximum of a likelihood, with Wald intervals from the observed information. */
public final class Fit {
    /** On a log or logit scale, a standard error above this leaves every value possible. */
    public static final double LARGEST_STANDARD_ERROR = 10;

    /** Stands in for no information, so that a flat direction has a huge variance and spoils no other. */
    private static final double LEAST_INFORMATION = 1e-10;

    private final double[] coefficients;
    private final double logLikelihood;
    private final double[][] information;
    private final boolean converged;

    /** Found on demand: most fits need none. */
    private volatile double @Nullable [][] axes;

    Fit(double[] coefficients, double logLikelihood, double[][] information, boolean converged) {
        this.coefficients = coefficients;
        this.logLikelihood = logLikelihood;
        this.information = information;
        this.converged = converged;
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    public int size() {
        return coefficients.length;
    }

    public double logLikelihood() {
        return logLikelihood;
    }

    public double aic() {
        return 2 * (size() - logLikelihood);
    }

    public boolean converged() {
        return converged;
    }

    public double standardError(DesignRow combination) {
        double variance = 0;
        for (double[] axis : axes()) {
            double along = combination.times(axis);
            variance += along * along;
        }
        return Math.sqrt(variance);
    }

    /** False where the combination runs to infinity, or the likelihood is flat along it. */
    public boolean identifies(DesignRow combination) {
        return converged && standardError(combination) < LARGEST_STANDARD_ERROR;
    }

    /** A linear combination of the coefficients, without an interval where it is not identified. */
    public Estimate estimate(DesignRow combination, Confidence confidence) {
        double value = combination.times(coefficients);
        return identifies(combination)
                ? confidence.wald(value, standardError(combination))
                : Estimate.withoutInterval(value);
    }

    public Estimate estimate(int coefficient, Confidence confidence) {
        return estimate(DesignRow.unit(coefficient), confidence);
    }

    /** A draw from the estimates' normal distribution. A direction that is not identified stays where it is. */
    public double[] draw(SeededRandom chance) {
        double[] drawn = coefficients();
        for (double[] axis : axes()) {
            DesignRow direction = DesignRow.of(axis);
            double error = chance.normal();
            if (Math.sqrt(direction.times(axis)) < LARGEST_STANDARD_ERROR) {
                direction.addTo(drawn, error);
            }
        }
        return drawn;
    }

    /** The principal axes of the covariance, each one standard deviation long. Not to be changed. */
    public double[][] axes() {
        double[][] found = axes;
        if (found == null) {
            found = new double[size()][];
            if (size() > 0) {
                Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(information);
                EigenDecomposition eigen =
                        new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5));
                for (int i = 0; i < found.length; i++) {
                    double precision = Math.max(eigen.getRealEigenvalue(i), LEAST_INFORMATION);
                    found[i] = eigen.getEigenvector(i)
                            .mapDivide(Math.sqrt(precision))
                            .toArray();
                }
            }
            axes = found;
        }
        return found;
    }
}
