package org.sojourn.stats;

import java.util.Arrays;

/** The distribution of a simulated quantity. A draw that is NaN has no value and is passed over. */
public final class Percentiles {
    private final double[] sorted;

    public Percentiles(double[] draws) {
        double[] all = draws.clone();
        // NaN sorts last.
        Arrays.sort(all);
        int size = all.length;
        while (size > 0 && Double.isNaN(all[size - 1])) {
            size--;
        }
        sorted = Arrays.copyOf(all, size);
    }
    /** The quantile, interpolated between neighbouring draws as R does by default; NaN without draws. */
    public double at(double probability) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = probability * (sorted.length - 1);
        double below = sorted[(int) Math.floor(position)];
        double above = sorted[(int) Math.ceil(position)];
        return below == above ? below : below + (position - Math.floor(position)) * (above - below);
    }
    /** A value with the interval that leaves out as many draws at each end. */
    public Estimate around(double value, Confidence confidence) {
        return new Estimate(value, at(confidence.tail()), at(1 - confidence.tail()));
    }
}
