package org.sojourn.report;

import org.sojourn.stats.Estimate;

/** Sentences about a change, which stay true whichever way it goes and however sure it is. */
final class Changes {
    private static final double NEGLIGIBLE = 0.05;
    private static final String NO_INTERVAL = " (without an interval)";

    private Changes() {}

    /** A change that follows from a plan, and so is certain. */
    static String planned(double change, String things) {
        return Math.round(change) == 0
                ? "as many " + things
                : "about " + Numbers.significant(Math.abs(change), 2) + (change < 0 ? " fewer " : " more ") + things;
    }

    /**
     * The size of a change in a count: "about 100 more diagnoses (60 to 140)".
     *
     * @param things the plural of what is counted
     */
    static String amount(Estimate change, String things) {
        return amount(change, "", things);
    }

    private static String amount(Estimate change, String unit, String things) {
        if (!change.exists()) {
            return "a change in " + things + " that cannot be projected";
        }
        if (change.value() == 0 && !(change.upper() > change.lower())) {
            return "no change in " + things;
        }
        if (!change.hasInterval() && Math.abs(change.value()) < NEGLIGIBLE) {
            return "almost no change in " + things + NO_INTERVAL;
        }
        int decimals = Numbers.supportedDecimals(change, 0);
        if (change.hasInterval() && !(change.excludes(0) && change.lower() * change.value() > 0)) {
            return "a change in " + things + " that the data cannot tell from none (between "
                    + direction(change.lower(), decimals, unit) + " and " + direction(change.upper(), decimals, unit)
                    + ")";
        }
        Estimate size = change.map(Math::abs);
        String interval = size.hasInterval()
                ? " (" + Numbers.fixed(size.lower(), decimals) + unit + " to " + Numbers.fixed(size.upper(), decimals)
                        + unit + ")"
                : NO_INTERVAL;
        return "about " + direction(change.value(), decimals, unit) + " " + things + interval;
    }

    /** A count: "about 2,300 diagnoses (2,100 to 2,600)". */
    static String count(Estimate count, String things) {
        if (count.value() < NEGLIGIBLE && !(count.upper() >= 1)) {
            return "almost no " + things;
        }
        int decimals = Numbers.supportedDecimals(count, 0);
        String interval = count.hasInterval()
                ? " (" + Numbers.fixed(count.lower(), decimals) + " to " + Numbers.fixed(count.upper(), decimals) + ")"
                : "";
        return "about " + Numbers.fixed(count.value(), decimals) + " " + things + interval;
    }

    /** The same for a change given as a fraction: "8% more diagnoses (3% to 13%)". */
    static String share(Estimate change, String things) {
        return amount(Numbers.inPercent(change), "%", things);
    }

    private static String direction(double change, int decimals, String unit) {
        return Numbers.fixed(Math.abs(change), decimals) + unit + (change < 0 ? " fewer" : " more");
    }

    /** A ratio against a reference: "2.65 times (2.37 to 2.97) that of", and whether the data can tell it from 1. */
    static String ratio(Estimate ratio, String reference) {
        String times = Numbers.fixed(ratio.value(), 2) + " times " + reference;
        if (!ratio.hasInterval()) {
            return times;
        }
        String interval = Numbers.fixed(ratio.lower(), 2) + " to " + Numbers.fixed(ratio.upper(), 2);
        return times + " (" + interval + (ratio.excludes(1) ? ")" : ", so the data cannot tell whether they differ)");
    }

    /** A steady change, given as a fraction a year: "rose by 2.1% a year (1.7% to 2.5%)". */
    static String yearly(Estimate change) {
        Estimate percent = Numbers.inPercent(change);
        if (!change.hasInterval()) {
            return "had no trend that could be estimated";
        }
        if (!change.excludes(0)) {
            return "had no clear trend (between " + Numbers.signed(percent.lower(), 1) + "% and "
                    + Numbers.signed(percent.upper(), 1) + "% a year)";
        }
        Estimate size = percent.map(Math::abs);
        int decimals = Math.max(1, Numbers.supportedDecimals(size, 1));
        return (change.value() > 0 ? "rose" : "fell") + " by " + Numbers.fixed(size.value(), decimals) + "% a year ("
                + Numbers.fixed(size.lower(), decimals) + "% to " + Numbers.fixed(size.upper(), decimals) + "%)";
    }
}
