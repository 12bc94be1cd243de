package org.sojourn.stats;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** The distribution of a simulated quantity. A draw that is NaN has no value and is passed over. Not for two threads. */
public final class Percentiles {
    private static final int REMEMBERED_PIVOTS = 127;

    /** In any order: finding a few ranks takes a fraction of the time of sorting. */
    private final double[] values;

    private final KthSelector ranks = new KthSelector();
    private final int[] pivots = new int[REMEMBERED_PIVOTS];

    public Percentiles(double[] draws) {
        double[] kept = new double[draws.length];
        int size = 0;
        for (double draw : draws) {
            if (!Double.isNaN(draw)) {
                kept[size++] = draw;
            }
        }
        values = Arrays.copyOf(kept, size);
        Arrays.fill(pivots, -1);
    }

    /** The quantile, interpolated between neighbouring draws as R does by default; NaN without draws. */
    public double at(double probability) {
        if (values.length == 0) {
            return Double.NaN;
        }
        double position = probability * (values.length - 1);
        double below = ranks.select(values, pivots, (int) Math.floor(position));
        double above = ranks.select(values, pivots, (int) Math.ceil(position));
        return below == above ? below : below + (position - Math.floor(position)) * (above - below);
    }
    /** A value with the interval that leaves out as many draws at each end. */
    public Estimate around(double value, Confidence confidence) {
        return new Estimate(value, at(confidence.tail()), at(1 - confidence.tail()));
    }
}
