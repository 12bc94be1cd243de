package org.sojourn.report;

import static org.sojourn.text.Message.say;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;
import org.sojourn.document.Detailed;
import org.sojourn.document.TableView;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** Numbers as readers see them: thousands separators, real minus signs, and a dash where there is none. */
public final class Numbers {
    public static final Text DASH = Text.verbatim(TableView.DASH);

    private static final String MINUS = "−";
    private static final int MOST_DECIMALS = 6;
    private static final int SIGNIFICANT_DECIMALS = 3;
    private static final double SMALLEST_P = 0.001;

    /** In a sentence, the last digit shown is at most this part of the interval's width. */
    private static final double STEPS_IN_INTERVAL = 5;

    private Numbers() {}

    /** Negative decimals round to tens, hundreds and so on. */
    public static Numeral fixed(double number, int decimals) {
        if (!Double.isFinite(number)) {
            return new Numeral(TableView.DASH);
        }
        BigDecimal rounded = round(number, decimals);
        StringBuilder text = new StringBuilder(rounded.abs().toPlainString());
        for (int at = (decimals > 0 ? text.indexOf(".") : text.length()) - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return new Numeral(rounded.signum() < 0 ? MINUS + text : text.toString());
    }

    private static BigDecimal round(double number, int decimals) {
        return BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP);
    }

    public static Numeral whole(double number) {
        return fixed(number, 0);
    }

    /** With a plus sign where it is above zero as shown. */
    public static Numeral signed(double number, int decimals) {
        return new Numeral((Double.isFinite(number) && round(number, decimals).signum() > 0 ? "+" : "")
                + fixed(number, decimals).digits());
    }

    /** As a configuration would give it, without trailing zeros. */
    public static Numeral plain(double number) {
        return fixed(
                number,
                Math.max(0, round(number, MOST_DECIMALS).stripTrailingZeros().scale()));
    }

    /** To so many significant digits, but no further than thousandths. */
    public static Numeral significant(double number, int digits) {
        return number == 0 || !Double.isFinite(number)
                ? fixed(number, 0)
                : fixed(
                        number,
                        Math.min(SIGNIFICANT_DECIMALS, digits - 1 - (int) Math.floor(Math.log10(Math.abs(number)))));
    }

    public static Text percent(double fraction, int decimals) {
        return Double.isFinite(fraction) ? withPercentSign(fixed(100 * fraction, decimals)) : DASH;
    }

    public static Text withPercentSign(Numeral number) {
        return number.percent();
    }

    public static Numeral p(double p) {
        return p < SMALLEST_P ? new Numeral("<" + fixed(SMALLEST_P, 3).digits()) : fixed(p, 3);
    }

    /** "p = 0.042" or "p < 0.001". */
    public static Text pPhrase(double p) {
        return say("report.p", p < SMALLEST_P, fixed(Math.max(p, SMALLEST_P), 3));
    }

    /** For a table: a value with its interval beside it. */
    public static Text cell(Estimate estimate, int decimals) {
        return cell(estimate, estimate.lower() < 0, number -> fixed(number, decimals));
    }

    /** The same to so many significant digits, for a value whose interval spans orders of magnitude. */
    public static Text significantCell(Estimate estimate, int digits) {
        return cell(estimate, false, number -> significant(number, digits));
    }

    /** The same for a change, whose interval may take either sign. */
    public static Text change(Estimate estimate, int decimals) {
        return cell(estimate, true, number -> signed(number, decimals));
    }

    private static Text cell(Estimate estimate, boolean signs, DoubleFunction<Text> format) {
        Text dashed = say("report.dashedLimits", format.apply(estimate.lower()), format.apply(estimate.upper()));
        return new Detailed(
                format.apply(estimate.value()), signs || !estimate.hasInterval() ? limits(estimate, format) : dashed);
    }

    public static Estimate inPercent(Estimate fraction) {
        return fraction.map(value -> 100 * value);
    }

    /** For a sentence: "2.65 (2.37 to 2.97)". */
    public static Text phrase(Estimate estimate, DoubleFunction<Text> format) {
        return Text.sentences(format.apply(estimate.value()), limits(estimate, format));
    }

    public static Text phrase(Estimate estimate, int decimals) {
        return phrase(estimate, number -> fixed(number, decimals));
    }

    /** Rounded to what the interval supports. */
    public static Text phrase(Estimate estimate) {
        return phrase(estimate, number -> visible(number, supportedDecimals(estimate, MOST_DECIMALS)));
    }

    /** Likewise for a fraction: "8% (3% to 13%)". */
    public static Text percentPhrase(Estimate fraction) {
        Estimate percent = inPercent(fraction);
        return phrase(percent, number -> withPercentSign(visible(number, supportedDecimals(percent, MOST_DECIMALS))));
    }

    /** "(2.37 to 2.97)", or nothing without an interval. */
    public static Text limits(Estimate estimate, DoubleFunction<Text> format) {
        return estimate.hasInterval()
                ? say("report.limits", format.apply(estimate.lower()), format.apply(estimate.upper()))
                : Text.EMPTY;
    }

    /** With more decimals where it would otherwise show as zero, which in a limit would hide its side. */
    public static Numeral visible(double number, int decimals) {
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
    public static int supportedDecimals(Estimate estimate, int most) {
        double step = estimate.hasInterval() && estimate.upper() > estimate.lower()
                ? (estimate.upper() - estimate.lower()) / STEPS_IN_INTERVAL
                : Math.abs(estimate.value()) / 10;
        return step > 0 ? Math.min(most, -(int) Math.floor(Math.log10(step))) : 0;
    }
}
