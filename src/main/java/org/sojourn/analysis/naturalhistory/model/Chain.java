package org.sojourn.analysis.naturalhistory.model;

/** The five-state Markov chain's transition probabilities, in closed form. */
record Chain(double onset, Progression rates) {
    /** Rates closer than this, times the years, are treated by a series, since their differences would cancel. */
    private static final double NEARLY_EQUAL = 1e-3;

    Undiagnosed after(Undiagnosed start, double years) {
        double leaving = rates.spread() + rates.surfacingNegative();
        double last = rates.surfacingPositive();
        return new Undiagnosed(
                start.healthy() * Math.exp(-onset * years),
                start.negative() * Math.exp(-leaving * years)
                        + start.healthy() * onset * convolution(onset, leaving, years),
                start.positive() * Math.exp(-last * years)
                        + rates.spread()
                                * (start.negative() * convolution(leaving, last, years)
                                        + start.healthy() * onset * convolution(onset, leaving, last, years)));
    }

    /** The cancers that surface within some years: whatever has left the preclinical states. */
    Cancers surfacing(Undiagnosed start, double years) {
        Undiagnosed end = after(start, years);
        double leftNegative = start.negative() - start.healthy() * Math.expm1(-onset * years) - end.negative();
        double spreadShare = rates.spread() / (rates.spread() + rates.surfacingNegative());
        return new Cancers(
                (1 - spreadShare) * leftNegative, start.positive() + spreadShare * leftNegative - end.positive());
    }

    /** (exp(-x t) - exp(-y t)) / (y - x), and its limit where the rates are equal. */
    private static double convolution(double x, double y, double t) {
        double gap = Math.abs(y - x);
        return Math.exp(-Math.min(x, y) * t) * (gap == 0 ? t : -Math.expm1(-gap * t) / gap);
    }

    /** The same for three states in a row: the second divided difference of exp(-rate t). */
    private static double convolution(double x, double y, double z, double t) {
        double low = Math.min(x, Math.min(y, z));
        double high = Math.max(x, Math.max(y, z));
        double middle = Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
        if ((high - low) * t > NEARLY_EQUAL) {
            return (convolution(low, middle, t) - convolution(middle, high, t)) / (high - low);
        }
        double mean = (x + y + z) / 3;
        double squares = (x - mean) * (x - mean) + (y - mean) * (y - mean) + (z - mean) * (z - mean);
        return t * t * Math.exp(-mean * t) * (0.5 + t * t * squares / 48);
    }
}
