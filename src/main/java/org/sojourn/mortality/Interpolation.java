package org.sojourn.mortality;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Stands in for a costly, smooth function of the log mean survival, by a polynomial through Chebyshev's nodes. */
final class Interpolation {
    private static final int NODES = 9;

    /** Up to this span the error is far below that of the tabulated curves; over a wider one the function itself serves. */
    private static final double WIDEST_SPAN = 1;

    private Interpolation() {}

    /** Each call gives new arrays. */
    static DoubleFunction<List<double[]>> over(DoubleSummaryStatistics span, DoubleFunction<List<double[]>> function) {
        double width = span.getMax() - span.getMin();
        if (!(width > 0 && width <= WIDEST_SPAN)) {
            return function;
        }
        double[] nodes = IntStream.range(0, NODES)
                .mapToDouble(node -> span.getMin() + width * (1 + Math.cos(Math.PI * (node + 0.5) / NODES)) / 2)
                .toArray();
        List<List<double[]>> values =
                Arrays.stream(nodes).parallel().mapToObj(function).toList();
        return x -> {
            List<double[]> sums =
                    values.get(0).stream().map(like -> new double[like.length]).toList();
            for (int node = 0; node < NODES; node++) {
                double weight = 1;
                for (int other = 0; other < NODES; other++) {
                    weight *= other == node ? 1 : (x - nodes[other]) / (nodes[node] - nodes[other]);
                }
                addTo(sums, values.get(node), weight);
            }
            return sums;
        };
    }

    private static void addTo(List<double[]> sums, List<double[]> values, double weight) {
        for (int i = 0; i < sums.size(); i++) {
            double[] sum = sums.get(i);
            double[] value = values.get(i);
            for (int j = 0; j < sum.length; j++) {
                sum[j] += weight * value[j];
            }
        }
    }
}
