package org.sojourn.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Poisson regression with a normal random intercept for each cluster, integrated out by adaptive Gauss-Hermite
 * quadrature. The last parameter is the intercepts' standard deviation, whose sign means nothing.
 *
 * <p>A cluster enters the integral only through its total events and total expected events, so the rows stay collapsed.
 */
public final class RandomInterceptPoisson implements LogLikelihood.Exact {
    private static final GaussIntegrator QUADRATURE = new GaussIntegratorFactory().hermite(9);
    private static final int MODE_STEPS = 50;
    private static final double MODE_PRECISION = 1e-9;
    private static final double FIRST_SPREAD = 0.1;

    private final List<DesignRow> rows;
    private final double[] events;
    private final List<Cluster> clusters;

    /**
     * One cluster's events, and its exposure in each of the rows that it has a part in.
     *
     * @param exposure as a combination of the rows
     */
    public record Cluster(double events, DesignRow exposure) {}

    public RandomInterceptPoisson(List<DesignRow> rows, double[] events, List<Cluster> clusters) {
        this.rows = rows;
        this.events = events;
        this.clusters = clusters.stream()
                .filter(cluster -> cluster.exposure().columns().length > 0)
                .toList();
    }

    /** Starts from the fit without random intercepts, whose log-likelihood is comparable. */
    public Fit fit(Fit fixed) {
        double[] start = Arrays.copyOf(fixed.coefficients(), fixed.size() + 1);
        start[fixed.size()] = FIRST_SPREAD;
        return Maximiser.maximise(this, start);
    }

    @Override
    public Derivatives derivatives(double[] parameters) {
        int last = parameters.length - 1;
        double value = 0;
        double[] gradient = new double[parameters.length];
        double[][] information = new double[parameters.length][parameters.length];
        double[] rates = new double[rows.size()];
        for (int row = 0; row < rates.length; row++) {
            double logRate = rows.get(row).times(parameters);
            rates[row] = Math.exp(logRate);
            value += events[row] * logRate;
            rows.get(row).addTo(gradient, events[row]);
        }
        double[] weights = new double[rates.length];
        DesignRow spread = DesignRow.unit(last);
        for (Cluster cluster : clusters) {
            double expected = cluster.exposure().times(rates);
            Derivatives local = logIntegral(cluster.events(), expected, parameters[last]);
            DesignRow mean = meanRow(cluster, rates, expected, parameters.length);
            value += local.value();
            mean.addTo(gradient, local.gradient()[0]);
            gradient[last] += local.gradient()[1];
            // The second derivative of log expected is the variance of the cluster's rows.
            mean.addUpperSquare(information, local.information()[0][0] + local.gradient()[0]);
            cluster.exposure().addTo(weights, -local.gradient()[0] / expected);
            mean.addOuter(spread, information, local.information()[0][1]);
            information[last][last] += local.information()[1][1];
        }
        for (int row = 0; row < rates.length; row++) {
            rows.get(row).addUpperSquare(information, weights[row] * rates[row]);
        }
        return new Derivatives(value, gradient, DesignRow.mirrored(information));
    }

    /** The cluster's rows averaged by their expected events: the gradient of its log expected. */
    private DesignRow meanRow(Cluster cluster, double[] rates, double expected, int size) {
        double[] mean = new double[size];
        int[] own = cluster.exposure().columns();
        for (int i = 0; i < own.length; i++) {
            rows.get(own[i]).addTo(mean, cluster.exposure().values()[i] * rates[own[i]] / expected);
        }
        return DesignRow.of(mean);
    }

    /**
     * The log of the mean, over a standard normal z, of exp(events σ z - expected exp(σ z)). Its derivatives in log
     * expected and σ are moments of z's posterior (Louis's identity); differences would be too coarse for a large cluster.
     */
    private static Derivatives logIntegral(double events, double expected, double sigma) {
        DoubleUnaryOperator exponent = z -> events * sigma * z - expected * Math.exp(sigma * z) - z * z / 2;
        double mode = 0;
        double curvature = 1;
        double step = 1;
        for (int i = 0; i < MODE_STEPS && Math.abs(step) > MODE_PRECISION; i++) {
            double mean = expected * Math.exp(sigma * mode);
            curvature = sigma * sigma * mean + 1;
            step = (sigma * (events - mean) - mode) / curvature;
            mode += step / Math.max(1, Math.abs(sigma * step));
        }
        double top = exponent.applyAsDouble(mode);
        double scale = Math.sqrt(2 / curvature);
        double total = 0;
        double[] gradient = new double[2];
        double[][] information = new double[2][2];
        for (int node = 0; node < QUADRATURE.getNumberOfPoints(); node++) {
            double x = QUADRATURE.getPoint(node);
            double z = mode + scale * x;
            double weight = QUADRATURE.getWeight(node) * Math.exp(exponent.applyAsDouble(z) - top + x * x);
            double mean = expected * Math.exp(sigma * z);
            // The scores in log expected and σ are lever × (events - mean), the first less the constant events.
            double[] lever = {1, z};
            total += weight;
            for (int i = 0; i < 2; i++) {
                gradient[i] += weight * lever[i] * (events - mean);
                for (int j = 0; j < 2; j++) {
                    information[i][j] += weight * lever[i] * lever[j] * (mean - (events - mean) * (events - mean));
                }
            }
        }
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                information[i][j] = (information[i][j] + gradient[i] * gradient[j] / total) / total;
            }
        }
        return new Derivatives(
                top + Math.log(total * scale / Math.sqrt(2 * Math.PI)),
                new double[] {gradient[0] / total - events, gradient[1] / total},
                information);
    }
}
