package org.sojourn.simulate;

import java.util.List;

/** One stage's hazard of death from other causes, as a multiple of the life table's. */
public final class TrueOtherCause {
    private final List<Integer> periodStarts;
    private final double[][] ratios;

    /**
     * Takes over the array given.
     *
     * @param ratios by age group at diagnosis and period
     */
    TrueOtherCause(List<Integer> periodStarts, double[][] ratios) {
        this.periodStarts = periodStarts;
        this.ratios = ratios;
    }

    /** The whole years since diagnosis, from 0, at which the ratio changes. */
    public List<Integer> periodStarts() {
        return periodStarts;
    }

    /** The ratio in a year of follow-up, counted from 0. */
    public double ratio(int ageGroup, int followUpYear) {
        int period = periodStarts.size() - 1;
        while (periodStarts.get(period) > followUpYear) {
            period--;
        }
        return ratios[ageGroup][period];
    }
}
