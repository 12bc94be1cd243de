package org.sojourn.analysis.netsurvival.model;

import static java.util.Objects.requireNonNull;
import static org.sojourn.registry.FollowUp.MONTHS_PER_YEAR;
import static org.sojourn.registry.FollowUp.ROUNDING;

import java.util.List;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;

/**
 * Counts by month the cases who share a way through the life table, and so their weights. A case costs the same however
 * long it is followed: it is noted where it enters and where it leaves.
 */
final class PathTally {
    private static final double MONTH = 1.0 / MONTHS_PER_YEAR;

    /** Amounts are rounded to multiples of one over this, so that their sums are exact in any order. */
    private static final double GRID = 0x1p40;

    private final int months;
    private final double[] arrivals;
    private final double[] departures;
    private final double[] deaths;

    // What the months of entry and exit lack of being whole.
    private final double[] yearsMissed;
    private final double[] expectedMissed;

    PathTally(int months) {
        this.months = months;
        arrivals = new double[months];
        departures = new double[months];
        deaths = new double[months];
        yearsMissed = new double[months];
        expectedMissed = new double[months];
    }

    /** The month, from 0, that holds an exit. One exactly at a month's end belongs to that month. */
    static int monthOfExit(double years) {
        return Math.max(0, (int) Math.ceil((years - ROUNDING) * MONTHS_PER_YEAR) - 1);
    }

    /** Adds to some sums the time that the patients spend within a window. */
    void add(List<Case> patients, ExpectedPath path, FollowUpWindow window, MonthSums sums) {
        int earliest = months;
        int latest = -1;
        for (Case patient : patients) {
            FollowUp followUp = requireNonNull(patient.followUp());
            double from = Math.max(followUp.entry(), window.opens(patient));
            double closes = window.closes(patient);
            double to = Math.min(followUp.years(), closes);
            if (to <= from + ROUNDING) {
                continue;
            }
            int count = patient.count();
            int exit = monthOfExit(to);
            int first = Math.min(exit, (int) ((from + ROUNDING) * MONTHS_PER_YEAR));
            sums.enter(first, count);
            if (first >= months) {
                continue;
            }
            int last = Math.min(exit, months - 1);
            arrivals[first] += count;
            departures[last] += count;
            miss(path, first, first * MONTH, from, count);
            if (exit < months) {
                miss(path, exit, to, (exit + 1) * MONTH, count);
                deaths[exit] += followUp.status().isDeath() && followUp.years() <= closes + ROUNDING ? count : 0;
            }
            earliest = Math.min(earliest, first);
            latest = Math.max(latest, last);
        }
        moveTo(sums, path, earliest, latest);
    }

    private void miss(ExpectedPath path, int month, double from, double to, int count) {
        if (to > from) {
            yearsMissed[month] += count * (Math.rint((to - from) * GRID) / GRID);
            expectedMissed[month] += count * (Math.rint(path.between(month, from, to) * GRID) / GRID);
        }
    }

    private void moveTo(MonthSums sums, ExpectedPath path, int earliest, int latest) {
        double atRisk = 0;
        for (int month = earliest; month <= latest; month++) {
            atRisk += arrivals[month];
            sums.add(
                    month,
                    path.weight(month),
                    atRisk,
                    atRisk * MONTH - yearsMissed[month],
                    atRisk * path.inMonth(month) - expectedMissed[month],
                    deaths[month]);
            atRisk -= departures[month];
            arrivals[month] = 0;
            departures[month] = 0;
            deaths[month] = 0;
            yearsMissed[month] = 0;
            expectedMissed[month] = 0;
        }
    }
}
