package org.sojourn.render.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sojourn.document.Axis;
import org.sojourn.text.Numeral;
import org.sojourn.text.Wording;

/** Chooses the finest round ticks whose labels have room along an axis of the given length. */
record Ticks(Axis.Scale scale, double length, boolean horizontal, Wording wording) {
    private static final int[] STEPS = {1, 2, 5};
    private static final double[][] IN_A_DECADE = {{1, 1.5, 2, 3, 5, 7}, {1, 2, 5}, {1, 3}};
    private static final List<List<Double>> AROUND_ONE = List.of(List.of(0.5, 1.0, 2.0), List.of(0.2, 1.0, 5.0));
    private static final int MOST = 11;
    private static final int MOST_UPRIGHT = 8;

    /** The pixels between the outermost value and an end of the axis that is not a tick. */
    private static final double CLEAR = 5;

    /** Ticks between two places, which move apart only if fewer than two ticks would show. */
    Ruler within(double lower, double upper) {
        double from = lower;
        double to = upper;
        for (int attempt = 0; attempt < 20; attempt++) {
            if (scale == Axis.Scale.PERCENT) {
                from = Math.max(0, from);
                to = Math.min(1, to);
            }
            for (List<Double> values : candidates(from, to)) {
                if (values.size() >= 2 && fits(from, to, values)) {
                    return ruler(from, to, values);
                }
            }
            double more = (to - from) * 0.06;
            from -= from == 0 ? 0 : more;
            to += more;
        }
        return ruler(lower, upper, List.of(value((lower + upper) / 2)));
    }

    /**
     * Ticks on a linear scale, with the limits moved out to the nearest of them. Values that only just pass a tick do
     * not earn a whole further step, so survival of 101% brings no tick at 120.
     */
    Ruler around(double lower, double upper) {
        for (double step : steps(upper - lower)) {
            double from = Math.floor(lower / step + 1e-9) * step;
            double to = Math.ceil(upper / step - 1e-9) * step;
            if (to > from && fits(from, to, multiples(step, from, to))) {
                boolean trim = scale != Axis.Scale.WHOLE && to - from > 3.5 * step;
                double clear = CLEAR * (to - from) / length;
                double bottom = trim && lower - from > step / 2 ? lower - clear : from;
                double top = trim && to - upper > step / 2 ? upper + clear : to;
                // A line along the foot of the plot would be taken for the axis.
                if (scale == Axis.Scale.LINEAR && lower != 0 && lower - from < clear) {
                    bottom = lower > 0 ? Math.max(0, lower - 2 * clear) : lower - 2 * clear;
                }
                return ruler(bottom, top, multiples(step, bottom, top));
            }
        }
        return within(lower, upper);
    }

    /** Names at the places 0, 1, 2 and so on: the last, and as many at even steps before it as have room. */
    Ruler named(List<String> names) {
        int last = names.size() - 1;
        double pad = Math.max(0.25, 0.03 * last);
        for (int stride = 1; ; stride++) {
            List<Ruler.Tick> ticks = new ArrayList<>();
            for (int place = last % stride; place <= last; place += stride) {
                ticks.add(new Ruler.Tick(place, names.get(place)));
            }
            Ruler ruler = new Ruler(scale, -pad, last + pad, ticks);
            if (fits(ruler)) {
                return ruler;
            }
        }
    }

    private List<List<Double>> candidates(double from, double to) {
        List<List<Double>> candidates = new ArrayList<>();
        if (scale != Axis.Scale.RATIO || to - from < 0.5) {
            for (double step : steps(value(to) - value(from))) {
                List<Double> values = multiples(step, value(from), value(to));
                if (scale != Axis.Scale.RATIO || values.contains(1.0)) {
                    candidates.add(values);
                }
            }
        }
        if (scale == Axis.Scale.RATIO) {
            for (double[] leading : IN_A_DECADE) {
                candidates.add(decades(leading, 1, from, to));
            }
            for (int stride : new int[] {1, 2, 3, 5, 10, 20}) {
                candidates.add(decades(new double[] {1}, stride, from, to));
            }
            // Too short an axis for any ladder still has room for 1 and a round ratio on either side.
            for (List<Double> around : AROUND_ONE) {
                candidates.add(around.stream()
                        .filter(ratio -> Math.log10(ratio) >= from && Math.log10(ratio) <= to)
                        .toList());
            }
        }
        return candidates;
    }

    private List<Double> steps(double span) {
        int first = (int) Math.floor(Math.log10(span / MOST));
        first = scale == Axis.Scale.WHOLE ? Math.max(0, first) : first;
        List<Double> steps = new ArrayList<>();
        for (int power = first; power < first + 3; power++) {
            for (int step : STEPS) {
                steps.add(step * Math.pow(10, power));
            }
        }
        return steps;
    }

    private static List<Double> multiples(double step, double from, double to) {
        List<Double> values = new ArrayList<>();
        for (long n = (long) Math.ceil(from / step - 1e-6); n <= to / step + 1e-6 && values.size() <= MOST; n++) {
            values.add(rounded(n * step).doubleValue());
        }
        return values;
    }

    private static List<Double> decades(double[] leading, int stride, double from, double to) {
        List<Double> values = new ArrayList<>();
        for (int power = Math.floorDiv((int) Math.floor(from), stride) * stride; power <= to; power += stride) {
            for (double digits : leading) {
                double place = power + Math.log10(digits);
                if (place >= from && place <= to) {
                    values.add(digits * Math.pow(10, power));
                }
            }
        }
        return values;
    }

    private double value(double place) {
        return scale == Axis.Scale.RATIO ? Math.pow(10, place) : place;
    }

    private Ruler ruler(double from, double to, List<Double> values) {
        double factor = scale == Axis.Scale.PERCENT ? 100 : 1;
        int decimals = values.stream()
                .mapToInt(value -> rounded(value * factor).scale())
                .max()
                .orElse(0);
        List<Ruler.Tick> ticks = new ArrayList<>();
        for (double value : values) {
            double place = scale == Axis.Scale.RATIO ? Math.log10(value) : value;
            ticks.add(new Ruler.Tick(Math.max(from, Math.min(to, place)), label(rounded(value * factor), decimals)));
        }
        return new Ruler(scale, from, to, ticks);
    }

    private String label(BigDecimal value, int sharedDecimals) {
        boolean ownDecimals = scale == Axis.Scale.RATIO || value.signum() == 0;
        int decimals = Math.max(0, ownDecimals ? value.scale() : sharedDecimals);
        String digits = decimals > 7 || value.scale() < -9
                ? value.abs().toString().replace("E+", "e").replace("E-", "e−")
                : String.format(Locale.ROOT, (scale == Axis.Scale.WHOLE ? "%." : "%,.") + decimals + "f", value.abs());
        String sign = value.signum() < 0 ? "−" : value.signum() > 0 && scale == Axis.Scale.CHANGE ? "+" : "";
        Numeral number = new Numeral(sign + digits);
        return wording.of(scale == Axis.Scale.PERCENT ? number.percent() : number);
    }

    private static BigDecimal rounded(double value) {
        return new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
    }

    /** Counts the ticks first, since writing their labels is most of the work. */
    private boolean fits(double from, double to, List<Double> values) {
        return values.size() <= most() && fits(ruler(from, to, values));
    }

    private int most() {
        return horizontal ? MOST : MOST_UPRIGHT;
    }

    private boolean fits(Ruler ruler) {
        List<Ruler.Tick> ticks = ruler.ticks();
        for (int i = 1; i < ticks.size(); i++) {
            Ruler.Tick before = ticks.get(i - 1);
            Ruler.Tick tick = ticks.get(i);
            double apart = (ruler.share(tick.place()) - ruler.share(before.place())) * length;
            double clear = ruler.labelStart(tick, length)
                    - ruler.labelStart(before, length)
                    - Sheet.QUIET.width(before.label());
            if (apart < (horizontal || scale == Axis.Scale.RATIO ? 19 : 22)
                    || (horizontal && clear < Math.min(16, length / 11))) {
                return false;
            }
        }
        return ticks.size() <= most();
    }
}
