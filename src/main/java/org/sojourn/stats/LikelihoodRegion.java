package org.sojourn.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The points (u, v) whose log-likelihood is close enough to its maximum, which lies at (0, 0).
 *
 * <p>The region is often a long, bent ridge, which rays from the centre would miss. So the profile likelihood gives its
 * extent in u, and each of a series of slices across it gives two points of the border.
 *
 * @param border in order around the region
 * @param open whether it reaches the limits of the search, so that some direction has no bound
 */
public record LikelihoodRegion(List<Shift> border, boolean open) {
    private static final int SLICES = 40;
    private static final double FURTHEST_U = 30;
    private static final double FURTHEST_V = 12;
    private static final double FIRST_STRIDE = 0.005;

    /** The grid reaches this many times as far as a quadratic likelihood's region would. */
    private static final double MARGIN = 2.2;

    /** A polynomial serves only where the grid reaches less far than this, in both u and v. */
    private static final double SMALL = 0.6;

    private static final int NODES = 7;

    /** A point, as shifts from the maximum. */
    public record Shift(double u, double v) {}

    public static LikelihoodRegion trace(DoubleBinaryOperator logLikelihood, Confidence confidence) {
        Tracer tracer = new Tracer(cheaperNearby(logLikelihood, confidence), confidence);
        double lowest = tracer.end(-1);
        double highest = tracer.end(1);
        List<Shift> upper = new ArrayList<>();
        List<Shift> lower = new ArrayList<>();
        double centre = 0;
        double stride = FIRST_STRIDE;
        for (int slice = 0; slice <= SLICES; slice++) {
            // Cosine spacing is even around an ellipse; asinh keeps an open arm from taking all the points.
            double share = (1 - Math.cos(Math.PI * slice / SLICES)) / 2;
            double u = Math.sinh(asinh(lowest) + share * (asinh(highest) - asinh(lowest)));
            double inside = tracer.excess(u, centre) < 0 ? centre : tracer.ridge(u, centre);
            double top = tracer.crossing(v -> tracer.excess(u, v), inside, stride, FURTHEST_V);
            double bottom = tracer.crossing(v -> tracer.excess(u, v), inside, -stride, FURTHEST_V);
            upper.add(new Shift(u, top));
            lower.add(0, new Shift(u, bottom));
            centre = (top + bottom) / 2;
            stride = top > bottom ? top - bottom : stride;
        }
        upper.addAll(lower);
        return new LikelihoodRegion(List.copyOf(upper), tracer.reachedLimit);
    }

    /**
     * Tracing takes some hundreds of evaluations. Where the region is small the likelihood is nearly quadratic over it,
     * and a polynomial through a grid of them serves as well.
     */
    private static DoubleBinaryOperator cheaperNearby(DoubleBinaryOperator exact, Confidence confidence) {
        double[][] information = ((LogLikelihood) at -> exact.applyAsDouble(at[0], at[1]))
                .derivatives(new double[2])
                .information();
        double scale = MARGIN
                * Math.sqrt(confidence.chiSquare(2)
                        / (information[0][0] * information[1][1] - information[0][1] * information[0][1]));
        double reachU = scale * Math.sqrt(information[1][1]);
        double reachV = scale * Math.sqrt(information[0][0]);
        if (!(reachU < SMALL && reachV < SMALL)) {
            return exact;
        }
        Chebyshev alongU = Chebyshev.over(-reachU, reachU, NODES);
        Chebyshev alongV = Chebyshev.over(-reachV, reachV, NODES);
        double[][] grid = Arrays.stream(alongU.nodes())
                .mapToObj(u -> Arrays.stream(alongV.nodes())
                        .map(v -> exact.applyAsDouble(u, v))
                        .toArray())
                .toArray(double[][]::new);
        return (u, v) -> {
            if (Math.abs(u) > reachU || Math.abs(v) > reachV) {
                return exact.applyAsDouble(u, v);
            }
            DesignRow byV = DesignRow.of(alongV.weights(v));
            return DesignRow.of(alongU.weights(u))
                    .times(Arrays.stream(grid).mapToDouble(byV::times).toArray());
        };
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
    }

    private static final class Tracer {
        private static final double PRECISION = 1e-5;
        private static final int MOST_EVALUATIONS = 200;
        private static final double FAR_OUTSIDE = 1e3;

        private final DoubleBinaryOperator logLikelihood;
        private final double maximum;
        private final double radius;
        private boolean reachedLimit;

        Tracer(DoubleBinaryOperator logLikelihood, Confidence confidence) {
            this.logLikelihood = logLikelihood;
            maximum = logLikelihood.applyAsDouble(0, 0);
            radius = Math.sqrt(confidence.chiSquare(2));
        }

        /** Negative inside the region. The root of the deviance is nearly linear, so its zeros are found fast. */
        double excess(double u, double v) {
            double deviance = 2 * (maximum - logLikelihood.applyAsDouble(u, v));
            return Double.isFinite(deviance) ? Math.sqrt(Math.max(0, deviance)) - radius : FAR_OUTSIDE;
        }

        /** The best v for a given u. */
        double ridge(double u, double guess) {
            LogLikelihood slice =
                    v -> Math.abs(v[0]) > 2 * FURTHEST_V ? Double.NaN : logLikelihood.applyAsDouble(u, v[0]);
            double[] start = {guess};
            return Double.isFinite(slice.derivatives(start).information()[0][0])
                    ? Maximiser.maximise(slice, start).coefficients()[0]
                    : guess;
        }

        double end(int direction) {
            return crossing(u -> excess(u, ridge(u, 0)), 0, direction * FIRST_STRIDE, FURTHEST_U);
        }

        /** Walks from a point inside, doubling the stride, and gives the place where the border is crossed. */
        double crossing(DoubleUnaryOperator excess, double from, double stride, double limit) {
            Map<Double, Double> known = new HashMap<>();
            DoubleUnaryOperator once = x -> known.computeIfAbsent(x, excess::applyAsDouble);
            double inside = from;
            if (once.applyAsDouble(inside) >= 0) {
                return inside;
            }
            for (double step = stride; Math.signum(stride) * inside < limit; step *= 2) {
                double next = Math.max(-limit, Math.min(limit, inside + step));
                if (once.applyAsDouble(next) >= 0) {
                    return new BrentSolver(0, PRECISION * Math.abs(step), PRECISION)
                            .solve(
                                    MOST_EVALUATIONS,
                                    once::applyAsDouble,
                                    Math.min(inside, next),
                                    Math.max(inside, next));
                }
                inside = next;
            }
            reachedLimit = true;
            return inside;
        }
    }
}
