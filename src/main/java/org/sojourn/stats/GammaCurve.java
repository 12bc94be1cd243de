package org.sojourn.stats;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.numbers.gamma.Trigamma;

/**
 * S = Q(k, x), the upper regularised gamma function at x = k exp(z).
 *
 * <p>No library gives Q's derivatives in k, so they come from the series 1 - Q = g Σ xⁿ / (k (k + 1) ... (k + n)), where
 * g = xᵏ exp(-x) / Γ(k) is the density of z. In the far tail that would cancel, and differences of log Q serve.
 */
final class GammaCurve implements Curve {
    private static final double TAIL_WIDTHS = 6;
    private static final double SERIES_PRECISION = 1e-16;
    private static final double SHAPE_STEP = 1e-3;

    private final double logShape;
    private final double k;
    private final double logGamma;
    private final double digamma;
    private final double trigamma;
    private final double tailFrom;

    /** 1 / (k + n), for as many terms as the series can need before the tail. */
    private final double[] inverses;

    GammaCurve(double logShape) {
        this.logShape = logShape;
        k = Math.exp(logShape);
        logGamma = LogGamma.value(k);
        digamma = Digamma.value(k);
        trigamma = Trigamma.value(k);
        tailFrom = k + TAIL_WIDTHS + 2 * Math.sqrt(k);
        inverses = new double[64 + (int) (16 * Math.sqrt(k))];
        Arrays.setAll(inverses, n -> 1 / (k + n));
    }

    @Override
    public double survival(double z) {
        double logX = z + logShape;
        double x = Math.exp(logX);
        if (!(x < tailFrom)) {
            return RegularizedGamma.Q.value(k, x);
        }
        double term = inverses[0];
        double sum = term;
        for (int n = 1; term > SERIES_PRECISION * sum; n++) {
            term *= x * inverses[n];
            sum += term;
        }
        return 1 - Math.exp(k * logX - x - logGamma) * sum;
    }

    @Override
    public Slopes survival(double z, Slopes into) {
        double logX = z + logShape;
        double x = Math.exp(logX);
        double density = Math.exp(k * logX - x - logGamma);
        double score = logX - digamma;
        if (!(x < tailFrom)) {
            return byDifferences(x, density, score, into);
        }
        // The log of term n has derivatives -first and second in k.
        double term = inverses[0];
        double first = term;
        double second = term * term;
        double sum = term;
        double sumSlope = -term * first;
        double sumCurvature = term * (first * first + second);
        for (int n = 1; term > SERIES_PRECISION * sum; n++) {
            double inverse = inverses[n];
            term *= x * inverse;
            first += inverse;
            second += inverse * inverse;
            sum += term;
            sumSlope -= term * first;
            sumCurvature += term * (first * first + second);
        }
        return chain(
                into,
                1 - density * sum,
                -density * (score * sum + sumSlope),
                -density * ((score * score - trigamma) * sum + 2 * score * sumSlope + sumCurvature),
                -density,
                -density * score,
                -density * (k - x));
    }

    private Slopes byDifferences(double x, double density, double score, Slopes into) {
        double step = SHAPE_STEP * Math.min(k, Math.sqrt(k));
        double down = Math.log(RegularizedGamma.Q.value(k - step, x));
        if (down == Double.NEGATIVE_INFINITY) {
            return into.setConstant(0);
        }
        double value = RegularizedGamma.Q.value(k, x);
        double up = Math.log(RegularizedGamma.Q.value(k + step, x));
        double slope = (up - down) / (2 * step);
        double curvature = (up - 2 * Math.log(value) + down) / (step * step);
        return chain(
                into,
                value,
                value * slope,
                value * (curvature + slope * slope),
                -density,
                -density * score,
                -density * (k - x));
    }

    /** From derivatives in the shape and in y = log x, to those in z and the log shape, which y also holds. */
    private Slopes chain(Slopes into, double value, double inK, double inKk, double inY, double inKy, double inYy) {
        return into.set(value, inY, k * inK + inY, inYy, k * inKy + inYy, k * (inK + k * inKk + 2 * inKy) + inYy);
    }

    @Override
    public Slopes density(double z, Slopes into) {
        double logX = z + logShape;
        double x = Math.exp(logX);
        return chain(into, k * logX - x - logGamma, logX - digamma, -trigamma, k - x, 1, -x)
                .expWithShape(0, logShape);
    }

    @Override
    public double width() {
        return 1 / Math.sqrt(k);
    }
}
