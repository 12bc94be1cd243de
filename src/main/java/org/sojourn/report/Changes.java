package org.sojourn.report;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** Words about a change, which stay true whichever way it goes and however sure it is. */
public final class Changes {
    private static final double NEGLIGIBLE = 0.05;

    private Changes() {}

    /**
     * A change in something counted.
     *
     * @param things the plural of what is counted
     * @param mostDecimals fewer are shown where the interval does not support them
     */
    public record Change(Estimate size, boolean inPercent, Text things, int mostDecimals) {
        /** In a number per 1,000, where a tenth matters. */
        public static Change inRate(Estimate size, Text things) {
            return new Change(size, false, things, 1);
        }

        public static Change inNumber(Estimate size, Text things) {
            return new Change(size, false, things, 0);
        }

        public static Change inShare(Estimate fraction, Text things) {
            return new Change(Numbers.inPercent(fraction), true, things, 0);
        }

        /** "about 100 more diagnoses (60 to 140)", or "about 8% more diagnoses (3% to 13%)". */
        public Text amount() {
            if (!size.exists()) {
                return say("report.change.unknown", things);
            }
            if (isNone(size)) {
                return say("report.change.none", things);
            }
            if (isNegligible(size)) {
                return say("report.change.negligible", things);
            }
            if (couldGoEitherWay(size)) {
                return say("report.change.unclear", things, direction(size.lower()), direction(size.upper()));
            }
            Text interval = size.hasInterval()
                    ? Numbers.limits(size.map(Math::abs), this::number)
                    : say("report.change.noInterval");
            Text number = number(Math.abs(size.value()));
            return inPercent
                    ? say("report.change.aboutShare", number, size.value() < 0, things, interval)
                    : say("report.change.about", number, size.value() < 0, things, interval);
        }

        private Text between() {
            return say("report.change.between", things, direction(size.lower()), direction(size.upper()));
        }

        private Text direction(double change) {
            return say("report.change.direction", number(Math.abs(change)), change < 0);
        }

        private Text number(double value) {
            Numeral number = Numbers.visible(value, Numbers.supportedDecimals(size, mostDecimals));
            return inPercent ? Numbers.withPercentSign(number) : number;
        }
    }

    /**
     * What something would mean, without a capital. Changes of unknown direction get a sentence of their own, so that
     * nobody takes them for no change.
     */
    public static Text wouldMean(Text subject, List<Change> changes) {
        List<Text> known = changes.stream()
                .filter(change -> !couldGoEitherWay(change.size()))
                .map(Change::amount)
                .toList();
        Text open = changes.stream()
                .filter(change -> couldGoEitherWay(change.size()))
                .map(Change::between)
                .reduce((first, next) -> say("report.change.or", first, next))
                .orElse(Text.EMPTY);
        return known.isEmpty()
                ? say("report.change.wouldMeanUnclear", subject, open)
                : say("report.change.wouldMean", subject, Text.list(known), open);
    }

    public static boolean isNone(Estimate change) {
        return change.value() == 0 && !(change.upper() > change.lower());
    }

    static boolean isNegligible(Estimate change) {
        return !change.hasInterval() && Math.abs(change.value()) < NEGLIGIBLE;
    }

    /** Whether the whole interval lies on the estimate's side of zero. */
    public static boolean isClear(Estimate change) {
        return change.hasInterval() && change.excludes(0) && change.lower() * change.value() > 0;
    }

    private static boolean couldGoEitherWay(Estimate change) {
        return change.exists() && change.hasInterval() && !isNone(change) && !isClear(change);
    }

    /** A count: "about 2,300 diagnoses (2,100 to 2,600)". */
    public static Text count(Estimate count, Text things) {
        if (count.value() < NEGLIGIBLE && !(count.upper() >= 1)) {
            return say("report.count.negligible", things);
        }
        int decimals = Numbers.supportedDecimals(count, 0);
        return Text.sentences(
                say("report.count.about", Numbers.visible(count.value(), decimals), things),
                Numbers.limits(count, limit -> Numbers.visible(limit, decimals)));
    }

    /** A ratio against a reference: "2.65 times theirs (2.37 to 2.97)". */
    public static Text times(Estimate ratio, Text reference) {
        return times(ratio, reference, false);
    }

    /** The same, and whether the data can tell it from 1. */
    public static Text ratio(Estimate ratio, Text reference) {
        return times(ratio, reference, !ratio.excludes(1));
    }

    private static Text times(Estimate ratio, Text reference, boolean unclear) {
        return say(
                "report.times",
                Numbers.fixed(ratio.value(), 2),
                reference,
                ratio.hasInterval(),
                Numbers.fixed(ratio.lower(), 2),
                Numbers.fixed(ratio.upper(), 2),
                unclear);
    }

    /** A sentence on a steady change, given as a fraction a year, without its subject: "rose by 2.1% a year (1.7% to 2.5%)". */
    public static Text yearly(Estimate change) {
        Estimate percent = Numbers.inPercent(change);
        if (!change.hasInterval()) {
            return say("report.yearly.unknown");
        }
        if (!change.excludes(0)) {
            return say("report.yearly.unclear", Numbers.signed(percent.lower(), 1), Numbers.signed(percent.upper(), 1));
        }
        Estimate size = percent.map(Math::abs);
        int decimals = Math.max(1, Numbers.supportedDecimals(size, 1));
        return say(
                "report.yearly.clear",
                change.value() > 0,
                Numbers.visible(size.value(), decimals),
                Numbers.limits(size, limit -> Numbers.withPercentSign(Numbers.visible(limit, decimals))));
    }
}
