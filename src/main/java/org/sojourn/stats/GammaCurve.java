package org.sojourn.stats;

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

    private final Jet logShape;
    private final Jet shape;
    private final Jet logGamma;
    private final double k;
    private final double digamma;
    private final double trigamma;
    private final double tailFrom;

    GammaCurve(Jet logShape) {
        this.logShape = logShape;
        shape = logShape.exp();
        k = shape.value();
        digamma = Digamma.value(k);
        trigamma = Trigamma.value(k);
        logGamma = shape.through(LogGamma.value(k), digamma, trigamma);
        tailFrom = k + TAIL_WIDTHS + 2 * Math.sqrt(k);
    }

    @Override
    public double survival(double z) {
        double logX = z + logShape.value();
        double x = Math.exp(logX);
        if (!(x < tailFrom)) {
            return RegularizedGamma.Q.value(k, x);
        }
        double term = 1 / k;
        double sum = term;
        for (int n = 1; term > SERIES_PRECISION * sum; n++) {
            term *= x / (k + n);
            sum += term;
        }
        return 1 - Math.exp(k * logX - x - logGamma.value()) * sum;
    }

    @Override
    public Jet survival(Jet z) {
        Jet logX = z.plus(logShape);
        double x = Math.exp(logX.value());
        double density = Math.exp(k * logX.value() - x - logGamma.value());
        double score = logX.value() - digamma;
        Jet inShape = x < tailFrom ? bySeries(x, density, score) : byDifferences(x);
        if (inShape.value() == 0) {
            return Jet.ZERO;
        }
        // Variable a is the shape and b is log x.
        return new Jet(
                        inShape.value(),
                        inShape.a(),
                        -density,
                        0,
                        inShape.aa(),
                        -density * score,
                        0,
                        -density * (k - x),
                        0,
                        0)
                .of(shape, logX);
    }

    private Jet bySeries(double x, double density, double score) {
        // The log of term n has derivatives -first and second in k.
        double term = 1 / k;
        double first = term;
        double second = term * term;
        double sum = term;
        double sumSlope = -term * first;
        double sumCurvature = term * (first * first + second);
        for (int n = 1; term > SERIES_PRECISION * sum; n++) {
            double inverse = 1 / (k + n);
            term *= x * inverse;
            first += inverse;
            second += inverse * inverse;
            sum += term;
            sumSlope -= term * first;
            sumCurvature += term * (first * first + second);
        }
        return Jet.variable(0, k)
                .through(
                        1 - density * sum,
                        -density * (score * sum + sumSlope),
                        -density * ((score * score - trigamma) * sum + 2 * score * sumSlope + sumCurvature));
    }

    private Jet byDifferences(double x) {
        double step = SHAPE_STEP * Math.min(k, Math.sqrt(k));
        double down = Math.log(RegularizedGamma.Q.value(k - step, x));
        if (down == Double.NEGATIVE_INFINITY) {
            return Jet.ZERO;
        }
        double middle = Math.log(RegularizedGamma.Q.value(k, x));
        double up = Math.log(RegularizedGamma.Q.value(k + step, x));
        return Jet.variable(0, k)
                .through(middle, (up - down) / (2 * step), (up - 2 * middle + down) / (step * step))
                .exp();
    }

    @Override
    public Jet density(Jet z) {
        Jet logX = z.plus(logShape);
        return shape.times(logX).minus(logX.exp()).minus(logGamma).exp();
    }

    @Override
    public double width() {
        return 1 / Math.sqrt(k);
    }
}
