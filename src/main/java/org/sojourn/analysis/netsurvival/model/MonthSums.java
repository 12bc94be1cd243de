package org.sojourn.analysis.netsurvival.model;

import static org.sojourn.registry.FollowUp.MONTHS_PER_YEAR;

import java.util.ArrayList;
import java.util.List;

/** All that the estimators need of a group of cases: sums for each month of follow-up. Groups add up. */
final class MonthSums {
    // With w a case's weight, y its years at risk in the month, e its expected deaths there and d its death.
    private static final int W = 0;
    private static final int WW = 1;
    private static final int WY = 2;
    private static final int W_EXCESS = 3;
    private static final int WWD = 4;
    private static final int Y = 5;
    private static final int E = 6;
    private static final int D = 7;
    private static final int ENTRIES = 8;
    private static final int WIDTH = 9;

    /** Ten equal weights must count as ten, however their sums were rounded. */
    private static final double ROUNDING = 1e-9;

    private final double[] sums;
    private boolean followed;

    MonthSums(int months) {
        sums = new double[months * WIDTH];
    }

    /** Adds cases who share a weight. */
    void add(int month, double weight, double atRisk, double years, double expected, double deaths) {
        int at = month * WIDTH;
        sums[at + W] += weight * atRisk;
        sums[at + WW] += weight * weight * atRisk;
        sums[at + WY] += weight * years;
        sums[at + W_EXCESS] += weight * (deaths - expected);
        sums[at + WWD] += weight * weight * deaths;
        sums[at + Y] += years;
        sums[at + E] += expected;
        sums[at + D] += deaths;
    }

    /** Notes cases first at risk in a month, which may lie beyond the last one kept. */
    void enter(int month, int count) {
        followed = true;
        if (month * WIDTH < sums.length) {
            sums[month * WIDTH + ENTRIES] += count;
        }
    }

    MonthSums include(MonthSums other) {
        followed |= other.followed;
        for (int at = 0; at < sums.length; at++) {
            sums[at] += other.sums[at];
        }
        return this;
    }

    /** Whether anybody has time at risk, however late. */
    boolean isFollowed() {
        return followed;
    }

    /** The values at diagnosis and at the end of each month. */
    List<NetValue> curve(double z) {
        List<NetValue> curve = new ArrayList<>();
        curve.add(new NetValue(0, 0, 0, NetValue.withLimits(1, 0, z), 0, 1, 0));
        double cases = 0;
        double deaths = 0;
        double excess = 0;
        double variance = 0;
        double observed = 1;
        double other = 0;
        boolean ended = false;
        for (int at = 0; at < sums.length; at += WIDTH) {
            cases += sums[at + ENTRIES];
            deaths += sums[at + D];
            double effective = sums[at + W] * sums[at + W] / sums[at + WW];
            ended |= !(effective >= NetSurvival.LEAST_EFFECTIVE - ROUNDING);
            if (ended) {
                curve.add(NetValue.none(curve.size(), cases, deaths));
                continue;
            }
            excess += sums[at + W_EXCESS] / sums[at + WY] / MONTHS_PER_YEAR;
            variance += sums[at + WWD] / (sums[at + WY] * sums[at + WY]);
            double hazard = sums[at + D] / sums[at + Y];
            double fall = -observed * Math.expm1(-hazard / MONTHS_PER_YEAR);
            other += sums[at + E] / sums[at + Y] * (hazard > 0 ? fall / hazard : observed / MONTHS_PER_YEAR);
            observed -= fall;
            double net = Math.exp(-excess);
            double se = net * Math.sqrt(variance) / MONTHS_PER_YEAR;
            curve.add(new NetValue(curve.size(), cases, deaths, NetValue.withLimits(net, se, z), se, observed, other));
        }
        return List.copyOf(curve);
    }
}
