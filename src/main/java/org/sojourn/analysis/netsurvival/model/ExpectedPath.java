package org.sojourn.analysis.netsurvival.model;

import static org.sojourn.registry.FollowUp.MONTHS_PER_YEAR;

import org.sojourn.registry.Case;
import org.sojourn.registry.LifeTable;

/** The expected hazard along one way through the life table, and the weights that it gives. It is reused for the next. */
final class ExpectedPath implements LifeTable.Step {
    private static final double MONTH = 1.0 / MONTHS_PER_YEAR;

    private final LifeTable table;

    // Stretches of constant hazard, of which a year has at most two.
    private final double[] starts;
    private final double[] rates;
    private final double[] before;
    private int stretches;
    private double total;

    private final int[] firstStretch;
    private final double[] weights;
    private final double[] inMonth;

    ExpectedPath(LifeTable table, int months) {
        this.table = table;
        starts = new double[months + 2];
        rates = new double[months + 2];
        before = new double[months + 2];
        firstStretch = new int[months];
        weights = new double[months];
        inMonth = new double[months];
    }

    /** Takes the way of a patient, for so many months from diagnosis. */
    void follow(Case patient, int months) {
        stretches = 0;
        total = 0;
        table.walk(patient, 0, months * MONTH, this);
        int month = 0;
        for (int stretch = 0; stretch < stretches; stretch++) {
            double end = stretch + 1 < stretches ? starts[stretch + 1] : Double.POSITIVE_INFINITY;
            double expected = rates[stretch] * MONTH;
            double growth = Math.exp(expected);
            double weight = Math.exp(before[stretch] + rates[stretch] * ((month + 0.5) * MONTH - starts[stretch]));
            for (; month < months && month * MONTH < end; month++) {
                firstStretch[month] = stretch;
                if ((month + 1) * MONTH <= end) {
                    weights[month] = weight;
                    inMonth[month] = expected;
                    weight *= growth;
                } else {
                    weights[month] = Math.exp(until(month, (month + 0.5) * MONTH));
                    inMonth[month] = between(month, month * MONTH, (month + 1) * MONTH);
                }
            }
        }
    }

    @Override
    public void take(double from, double to, double rate, int age, int year) {
        starts[stretches] = from;
        rates[stretches] = rate;
        before[stretches++] = total;
        total += (to - from) * rate;
    }

    /** One over the expected survival from diagnosis to the month's middle. */
    double weight(int month) {
        return weights[month];
    }

    /** The expected hazard summed over a whole month. */
    double inMonth(int month) {
        return inMonth[month];
    }

    /** The same over a part of it, given in years from diagnosis. */
    double between(int month, double from, double to) {
        return until(month, to) - until(month, from);
    }

    private double until(int month, double time) {
        int stretch = firstStretch[month];
        while (stretch + 1 < stretches && starts[stretch + 1] < time) {
            stretch++;
        }
        return before[stretch] + rates[stretch] * (time - starts[stretch]);
    }
}
