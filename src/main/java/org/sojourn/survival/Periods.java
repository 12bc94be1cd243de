package org.sojourn.survival;

import java.util.List;
import org.sojourn.registry.FollowUp;

/** Periods of follow-up, cut at some times. An exit exactly at a cut belongs to the period before it. */
public record Periods(List<Double> cuts) {
    public static final Periods UNCUT = new Periods(List.of());

    public int size() {
        return cuts.size() + 1;
    }

    public double start(int period) {
        return period == 0 ? 0 : cuts.get(period - 1);
    }

    /** Infinite for the last period. */
    public double end(int period) {
        return period < cuts.size() ? cuts.get(period) : Double.POSITIVE_INFINITY;
    }

    /** Without the periods that start at or after a time. */
    public Periods upTo(double years) {
        return new Periods(cuts.subList(0, of(years)));
    }

    /** The part of a follow-up that lies within a period. */
    double timeIn(int period, double exit) {
        return Math.max(0, Math.min(exit, end(period)) - start(period));
    }

    public int of(double exit) {
        int period = 0;
        while (exit > end(period) + FollowUp.ROUNDING) {
            period++;
        }
        return period;
    }
}
