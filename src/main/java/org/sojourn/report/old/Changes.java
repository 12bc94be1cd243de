package org.sojourn.report.old;

import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.stats.Estimate;

/** Sentences about a change, which stay true whichever way it goes and however sure it is. */
public final class Changes {
    private static final double NEGLIGIBLE = 0.05;
    private static final String NO_INTERVAL = " (without an interval)";

    private Changes() {}

    /**
     * A change in something counted.
     *
     * @param unit what follows each number, such as %
     * @param things the plural of what is counted
     */
    public record Change(Estimate size, String unit, String things) {
        public static Change inNumber(Estimate size, String things) {
            return new Change(size, "", things);
        }

        public static Change inShare(Estimate fraction, String things) {
            return new Change(Numbers.inPercent(fraction), "%", things);
        }
    }

    /**
     * What something would mean, without a capital. Changes of unknown direction get a sentence of their own, so that
     * nobody takes them for no change.
     *
     * @param lead a subject and its verb, such as "stopping would mean"
     */
    public static String sentences(String lead, List<Change> changes) {
        List<String> known = changes.stream()
                .filter(change -> !couldGoEitherWay(change.size()))
                .map(change -> amount(change.size(), change.unit(), change.things()))
                .toList();
        String open = changes.stream()
                .filter(change -> couldGoEitherWay(change.size()))
                .map(change -> change.things() + between(change.size(), change.unit()))
                .collect(Collectors.joining(" or "));
        if (known.isEmpty()) {
            return "the data cannot tell whether " + lead + " more or fewer " + open + ".";
        }
        return lead + " " + Names.list(known) + "."
                + (open.isEmpty() ? "" : " The data cannot tell whether there would be more or fewer " + open + ".");
    }

    public static boolean isNone(Estimate change) {
        return change.value() == 0 && !(change.upper() > change.lower());
    }

    /** Whether the whole interval lies on the estimate's side of zero. */
    public static boolean isClear(Estimate change) {
        return change.hasInterval() && change.excludes(0) && change.lower() * change.value() > 0;
    }

    private static boolean couldGoEitherWay(Estimate change) {
        return change.exists() && change.hasInterval() && !isNone(change) && !isClear(change);
    }

    private static String between(Estimate change, String unit) {
        int decimals = Numbers.supportedDecimals(change, 0);
        return " (between " + direction(change.lower(), decimals, unit) + " and "
                + direction(change.upper(), decimals, unit) + ")";
    }

    /** A change that follows from a plan, and so is certain. */
    public static String planned(double change, String things) {
        return Math.round(change) == 0
                ? "as many " + things
                : "about " + Numbers.significant(Math.abs(change), 2) + (change < 0 ? " fewer " : " more ") + things;
    }

    /**
     * The size of a change in a count: "about 100 more diagnoses (60 to 140)".
     *
     * @param things the plural of what is counted
     */
    public static String amount(Estimate change, String unit, String things) {
        if (!change.exists()) {
            return "a change in " + things + " that cannot be projected";
        }
        if (isNone(change)) {
            return "no change in " + things;
        }
        if (!change.hasInterval() && Math.abs(change.value()) < NEGLIGIBLE) {
            return "almost no change in " + things + NO_INTERVAL;
        }
        if (couldGoEitherWay(change)) {
            return "a change in " + things + " that the data cannot tell from none" + between(change, unit);
        }
        int decimals = Numbers.supportedDecimals(change, 0);
        Estimate size = change.map(Math::abs);
        String interval = size.hasInterval()
                ? Numbers.limits(size, limit -> Numbers.visible(limit, decimals) + unit)
                : NO_INTERVAL;
        return "about " + direction(change.value(), decimals, unit) + " " + things + interval;
    }

    /** A count: "about 2,300 diagnoses (2,100 to 2,600)". */
    public static String count(Estimate count, String things) {
        if (count.value() < NEGLIGIBLE && !(count.upper() >= 1)) {
            return "almost no " + things;
        }
        int decimals = Numbers.supportedDecimals(count, 0);
        String interval = Numbers.limits(count, limit -> Numbers.visible(limit, decimals));
        return "about " + Numbers.visible(count.value(), decimals) + " " + things + interval;
    }

    /** The same for a change given as a fraction: "8% more diagnoses (3% to 13%)". */
    public static String share(Estimate change, String things) {
        return amount(Numbers.inPercent(change), "%", things);
    }

    private static String direction(double change, int decimals, String unit) {
        return Numbers.visible(Math.abs(change), decimals) + unit + (change < 0 ? " fewer" : " more");
    }

    /** A ratio against a reference: "2.65 times theirs (2.37 to 2.97)". */
    public static String times(Estimate ratio, String reference) {
        return times(ratio, reference, "");
    }

    /** The same, and whether the data can tell it from 1. */
    public static String ratio(Estimate ratio, String reference) {
        return times(ratio, reference, ratio.excludes(1) ? "" : ", so the data cannot tell whether they differ");
    }

    private static String times(Estimate ratio, String reference, String remark) {
        return Numbers.fixed(ratio.value(), 2) + " times " + reference
                + (ratio.hasInterval()
                        ? " (" + Numbers.fixed(ratio.lower(), 2) + " to " + Numbers.fixed(ratio.upper(), 2) + remark
                                + ")"
                        : "");
    }

    /** A steady change, given as a fraction a year: "rose by 2.1% a year (1.7% to 2.5%)". */
    public static String yearly(Estimate change) {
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
        return (change.value() > 0 ? "rose" : "fell") + " by " + Numbers.visible(size.value(), decimals) + "% a year"
                + Numbers.limits(size, limit -> Numbers.visible(limit, decimals) + "%");
    }
}
