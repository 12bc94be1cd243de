package org.sojourn.stats;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/**
 * What noisy values of a zero-mean Gaussian process say of it at other places.
 *
 * @param logLikelihood of the values seen, without its constant
 */
public record GaussianProcess(double[] mean, double[][] covariance, double logLikelihood) {

    /** A value with the variance of its own, independent noise. */
    public record Seen<P>(P place, double value, double noise) {}

    /** With A the covariance of the values z: mean Kfp A⁻¹ z, and covariance Kff − Kfp A⁻¹ Kpf. */
    public static <P> GaussianProcess given(ToDoubleBiFunction<P, P> kernel, List<Seen<P>> seen, List<P> wanted) {
        double[][] total = new double[seen.size()][seen.size()];
        for (int i = 0; i < total.length; i++) {
            for (int j = 0; j <= i; j++) {
                total[i][j] = total[j][i] =
                        kernel.applyAsDouble(seen.get(i).place(), seen.get(j).place());
            }
            total[i][i] += seen.get(i).noise();
        }
        double[][] root = lowerRoot(total);
        double[] values = whiten(root, seen.stream().mapToDouble(Seen::value).toArray());
        double logLikelihood = -dot(values, values, values.length) / 2;
        for (int i = 0; i < root.length; i++) {
            logLikelihood -= Math.log(root[i][i]);
        }
        double[] mean = new double[wanted.size()];
        double[][] covariance = new double[mean.length][mean.length];
        double[][] links = new double[mean.length][];
        for (int i = 0; i < mean.length; i++) {
            P place = wanted.get(i);
            links[i] = whiten(
                    root,
                    seen.stream()
                            .mapToDouble(one -> kernel.applyAsDouble(place, one.place()))
                            .toArray());
            mean[i] = dot(links[i], values, values.length);
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = covariance[j][i] =
                        kernel.applyAsDouble(place, wanted.get(j)) - dot(links[i], links[j], values.length);
            }
        }
        return new GaussianProcess(mean, covariance, logLikelihood);
    }

    /** The lower Cholesky factor. */
    public static double[][] lowerRoot(double[][] symmetric) {
        return new CholeskyDecomposition(new Array2DRowRealMatrix(symmetric, false), 0, 0)
                .getL()
                .getData();
    }

    /** Solves root x = values, in place. */
    private static double[] whiten(double[][] root, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - dot(root[i], values, i)) / root[i][i];
        }
        return values;
    }

    private static double dot(double[] x, double[] y, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }
}
