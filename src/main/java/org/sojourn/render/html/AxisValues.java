package org.sojourn.render.html;

import static org.sojourn.text.Message.say;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.sojourn.document.Axis;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/**
 * Writes the values along an axis, to between a hundredth and a thousandth of its length: about what the picture holds.
 * Decimals stop at three significant digits.
 *
 * @param span the axis's length in its own units
 */
record AxisValues(Axis axis, double span, Wording wording) {
    private static final int MOST_DECIMALS = 6;

    String of(double value) {
        int place = (int) Math.rint(value);
        return place == value && place >= 0 && place < axis.names().size()
                ? axis.names().get(place)
                : wording.of(number(value, value));
    }

    /** With its interval, if it has one. */
    String of(double value, double lower, double upper) {
        return Double.isNaN(lower) || Double.isNaN(upper) || lower == upper
                ? of(value)
                : wording.of(Text.sentences(
                        number(value, value), say("report.limits", number(lower, value), number(upper, value))));
    }

    /** @param estimate whose size sets the decimals of its limits too */
    private Text number(double value, double estimate) {
        if (Double.isInfinite(value)) {
            return Text.verbatim(value < 0 ? "−∞" : "∞");
        }
        boolean percent = axis.scale() == Axis.Scale.PERCENT;
        double shown = percent ? 100 * value : value;
        BigDecimal rounded = BigDecimal.valueOf(shown)
                .setScale(
                        Math.min(
                                MOST_DECIMALS,
                                decimals(shown, (percent ? 100 : 1) * estimate, (percent ? 100 : 1) * span)),
                        RoundingMode.HALF_UP);
        StringBuilder digits = new StringBuilder(rounded.abs().toPlainString());
        int whole = digits.indexOf(".") < 0 ? digits.length() : digits.indexOf(".");
        for (int at = whole - 3; at > 0 && axis.scale() != Axis.Scale.WHOLE; at -= 3) {
            digits.insert(at, ',');
        }
        String sign = rounded.signum() < 0 ? "−" : rounded.signum() > 0 && axis.scale() == Axis.Scale.CHANGE ? "+" : "";
        Numeral numeral = new Numeral(sign + digits);
        return percent ? numeral.percent() : numeral;
    }

    private int decimals(double value, double size, double length) {
        boolean whole = value == Math.rint(value);
        if (axis.scale() == Axis.Scale.WHOLE) {
            return whole ? 0 : 1;
        }
        if (axis.scale() == Axis.Scale.RATIO) {
            return value == 0 ? 0 : value < 0.01 ? -power(value) : Math.min(2, 2 - power(value));
        }
        if (whole && value == size && axis.scale() == Axis.Scale.FROM_ZERO) {
            return 0;
        }
        int decimals = 2 - power(0.999 * length);
        if (size != 0) {
            decimals = Math.min(decimals, Math.max(0, 2 - power(size)));
        }
        // Counts keep their last digit, as in the tables. Nothing but zero reads as zero, which would hide a limit's
        // side.
        if (decimals < 0 && (whole || decimals == -1)) {
            decimals = 0;
        }
        boolean vanishes = Math.abs(value) > 1e-6 * length && Math.abs(value) < 0.5 * Math.pow(10, -decimals);
        return vanishes ? -power(value) : decimals;
    }

    private static int power(double value) {
        return (int) Math.floor(Math.log10(Math.abs(value)) + 1e-9);
    }
}
