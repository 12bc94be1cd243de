package org.sojourn.analysis.mortality.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import org.sojourn.stats.Chebyshev;

/** Stands in for a costly, smooth function of the log mean survival, by a polynomial through Chebyshev's nodes. */
final class InterpolatedChances {
    private static final int NODES = 9;

    /** Up to this span the error is far below that of the tabulated curves; over a wider one the function itself serves. */
    private static final double WIDEST_SPAN = 1;

    private InterpolatedChances() {}

    /** Each call gives new arrays. */
    static DoubleFunction<List<double[]>> over(DoubleSummaryStatistics span, DoubleFunction<List<double[]>> function) {
        double width = span.getMax() - span.getMin();
        if (!(width > 0 && width <= WIDEST_SPAN)) {
            return function;
        }
        Chebyshev polynomial = Chebyshev.over(span.getMin(), span.getMax(), NODES);
        List<List<double[]>> values =
                Arrays.stream(polynomial.nodes()).parallel().mapToObj(function).toList();
        return x -> {
            List<double[]> sums =
                    values.get(0).stream().map(like -> new double[like.length]).toList();
            double[] weights = polynomial.weights(x);
            for (int node = 0; node < NODES; node++) {
                addTo(sums, values.get(node), weights[node]);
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
