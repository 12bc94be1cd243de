package org.sojourn.stats;

import java.util.stream.IntStream;

/** Interpolation of a smooth function by the polynomial through its values at Chebyshev's nodes of an interval. */
public record Chebyshev(double[] nodes) {
    public static Chebyshev over(double from, double to, int nodes) {
        return new Chebyshev(IntStream.range(0, nodes)
                .mapToDouble(node -> from + (to - from) * (1 + Math.cos(Math.PI * (node + 0.5) / nodes)) / 2)
                .toArray());
    }

    /** What each node's value is multiplied by to give the function at x. */
    public double[] weights(double x) {
        double[] weights = new double[nodes.length];
        for (int node = 0; node < nodes.length; node++) {
            weights[node] = 1;
            for (int other = 0; other < nodes.length; other++) {
                weights[node] *= other == node ? 1 : (x - nodes[other]) / (nodes[node] - nodes[other]);
            }
        }
        return weights;
    }
}
