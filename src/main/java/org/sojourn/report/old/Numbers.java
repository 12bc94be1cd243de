package org.sojourn.report.old;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;
import org.sojourn.document.Table.Cell;
import org.sojourn.document.TableView;
import org.sojourn.stats.Estimate;

/** Numbers as readers see them: thousands separators, real minus signs, and a dash where there is none. */
public final class Numbers {
    static final String MINUS = "−";

    private static final int MOST_DECIMALS = 6;
    private static final int SIGNIFICANT_DECIMALS = 3;
    private static final double SMALLEST_P = 0.001;

    /** In a sentence, the last digit shown is at most this part of the interval's width. */
    private static final double STEPS_IN_INTERVAL = 5;

    private Numbers() {}

    /** Negative decimals round to tens, hundreds and so on. */
    public static String fixed(double number, int decimals) {
        if (!Double.isFinite(number)) {
            return TableView.DASH;
        }
        BigDecimal rounded = round(number, decimals);
        StringBuilder text = new StringBuilder(rounded.abs().toPlainString());
        for (int at = (decimals > 0 ? text.indexOf(".") : text.length()) - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return rounded.signum() < 0 ? MINUS + text : text.toString();
    }

    private static BigDecimal round(double number, int decimals) {
        return BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP);
    }

    public static String whole(double number) {
        return fixed(number, 0);
    }

    /** With a plus sign where it is above zero as shown. */
    public static String signed(double number, int decimals) {
        return (Double.isFinite(number) && round(number, decimals).signum() > 0 ? "+" : "") + fixed(number, decimals);
    }

    /** As a configuration would give it, without trailing zeros. */
    public static String plain(double number) {
        return fixed(
                number,
                Math.max(0, round(number, MOST_DECIMALS).stripTrailingZeros().scale()));
    }

    /** To so many significant digits, but no further than thousandths. */
    public static String significant(double number, int digits) {
        return number == 0 || !Double.isFinite(number)
                ? fixed(number, 0)
                : fixed(
                        number,
                        Math.min(SIGNIFICANT_DECIMALS, digits - 1 - (int) Math.floor(Math.log10(Math.abs(number)))));
    }

    public static String percent(double fraction, int decimals) {
        return Double.isFinite(fraction) ? fixed(100 * fraction, decimals) + "%" : TableView.DASH;
    }

    public static String p(double p) {
        return p < SMALLEST_P ? "<" + fixed(SMALLEST_P, 3) : fixed(p, 3);
    }

    /** "p = 0.042" or "p < 0.001". */
    public static String pPhrase(double p) {
        return p < SMALLEST_P ? "p < " + fixed(SMALLEST_P, 3) : "p = " + p(p);
    }

    /** "1 case", "2 cases". */
    public static String counted(double count, String one, String many) {
        return whole(count) + " " + (Math.round(count) == 1 ? one : many);
    }

    /** A value with its interval beside it. */
    public static Cell cell(Estimate estimate, int decimals) {
        return cell(estimate, decimals, fixed(estimate.value(), decimals), estimate.lower() < 0 ? " to " : "–");
    }

    /** The same to so many significant digits, for a value whose interval spans orders of magnitude. */
    public static Cell significantCell(Estimate estimate, int digits) {
        return new Cell(
                significant(estimate.value(), digits),
                estimate.hasInterval()
                        ? "(" + significant(estimate.lower(), digits) + "–" + significant(estimate.upper(), digits)
                                + ")"
                        : "");
    }

    /** A change, whose interval may take either sign. */
    public static Cell change(Estimate estimate, int decimals) {
        String detail = estimate.hasInterval()
                ? "(" + signed(estimate.lower(), decimals) + " to " + signed(estimate.upper(), decimals) + ")"
                : "";
        return new Cell(signed(estimate.value(), decimals), detail);
    }

    private static Cell cell(Estimate estimate, int decimals, String value, String between) {
        return new Cell(
                value,
                estimate.hasInterval()
                        ? "(" + fixed(estimate.lower(), decimals) + between + fixed(estimate.upper(), decimals) + ")"
                        : "");
    }

    public static Estimate inPercent(Estimate fraction) {
        return fraction.map(value -> 100 * value);
    }

    /** For a sentence: "2.65 (2.37 to 2.97)", with a unit such as % after each number. */
    public static String phrase(Estimate estimate, int decimals, String unit) {
        return phrase(estimate, number -> fixed(number, decimals) + unit);
    }

    private static String phrase(Estimate estimate, DoubleFunction<String> format) {
        return format.apply(estimate.value()) + limits(estimate, format);
    }

    /** " (2.37 to 2.97)", or nothing without an interval. */
    public static String limits(Estimate estimate, DoubleFunction<String> format) {
        return estimate.hasInterval()
                ? " (" + format.apply(estimate.lower()) + " to " + format.apply(estimate.upper()) + ")"
                : "";
    }

    /** The same, rounded to what the interval supports. */
    public static String phrase(Estimate estimate, String unit) {
        int decimals = supportedDecimals(estimate, MOST_DECIMALS);
        return phrase(estimate, number -> visible(number, decimals) + unit);
    }

    /** With more decimals where it would otherwise show as zero, which in a limit would hide its side. */
    static String visible(double number, int decimals) {
        int needed = decimals;
        while (number != 0
                && Double.isFinite(number)
                && needed < MOST_DECIMALS
                && round(number, needed).signum() == 0) {
            needed++;
        }
        return fixed(number, needed);
    }

    /** The decimals that the interval supports, up to a limit. */
    static int supportedDecimals(Estimate estimate, int most) {
        double step = estimate.hasInterval() && estimate.upper() > estimate.lower()
                ? (estimate.upper() - estimate.lower()) / STEPS_IN_INTERVAL
                : Math.abs(estimate.value()) / 10;
        return step > 0 ? Math.min(most, -(int) Math.floor(Math.log10(step))) : 0;
    }
}
