package org.sojourn.render.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sojourn.document.Axis;
import org.sojourn.text.Wording;

/** Gathers what an axis must show, and finds limits that a few very wide intervals cannot stretch. */
final class Extent {
    private final Axis.Scale scale;
    private final List<Double> limits = new ArrayList<>();
    private final List<Double> widths = new ArrayList<>();
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    Extent(Axis.Scale scale) {
        this.scale = scale;
        if (scale == Axis.Scale.FROM_ZERO || scale == Axis.Scale.CHANGE || scale == Axis.Scale.RATIO) {
            lowest = 0;
            highest = 0;
        }
    }

    void add(double value) {
        double place = Ruler.place(scale, value);
        if (Double.isFinite(place)) {
            lowest = Math.min(lowest, place);
            highest = Math.max(highest, place);
        }
    }

    void add(double value, double lower, double upper) {
        if (Double.isNaN(value)) {
            return;
        }
        add(value);
        double from = Ruler.place(scale, lower);
        double to = Ruler.place(scale, upper);
        DoubleStream.of(from, to).filter(Double::isFinite).forEach(limits::add);
        if (Double.isFinite(to - from)) {
            widths.add(to - from);
        }
    }

    /** An axis that ends just beyond the data. */
    Ruler horizontal(double length, Wording wording) {
        double[] range = range();
        double pad = (range[1] - range[0]) * Math.min(0.08, 6 / length);
        double from = range[0] == 0 && scale != Axis.Scale.CHANGE && scale != Axis.Scale.RATIO ? 0 : range[0] - pad;
        return new Ticks(scale, length, true, wording).within(from, range[1] + pad);
    }

    /** An axis that ends on ticks, unless it is logarithmic. */
    Ruler vertical(double length, Wording wording) {
        double[] range = range();
        Ticks ticks = new Ticks(scale, length, false, wording);
        double pad = (range[1] - range[0]) * 0.05;
        return scale == Axis.Scale.RATIO
                ? ticks.within(range[0] - pad, range[1] + pad)
                : ticks.around(range[0], range[1]);
    }

    private double[] range() {
        if (lowest > highest) {
            return new double[] {0, 1};
        }
        Collections.sort(widths);
        double typical = widths.isEmpty() ? 0 : widths.get((widths.size() - 1) / 2);
        double reach = Math.max(0.75 * (highest - lowest), 2 * typical);
        double from = lowest;
        double to = highest;
        for (double limit : limits) {
            boolean near = limit >= lowest - reach && limit <= highest + reach;
            // A distant limit still earns a little room, for its arrow.
            double shown = near ? limit : Math.max(lowest - reach / 5, Math.min(highest + reach / 5, limit));
            from = Math.min(from, shown);
            to = Math.max(to, shown);
        }
        if (scale == Axis.Scale.FROM_ZERO) {
            from = lowest;
        } else if (scale == Axis.Scale.PERCENT) {
            from = Math.max(0, Math.min(1, from));
            to = Math.max(0, Math.min(1, to));
        }
        return to - from > 1e-9 * Math.max(1e-6, Math.abs(to)) ? new double[] {from, to} : aroundConstant(to);
    }

    private double[] aroundConstant(double value) {
        double half = switch (scale) {
            case RATIO -> 0.35;
            case PERCENT -> 0.1;
            case WHOLE -> Math.max(1, Math.abs(value) * 1e-6);
            default -> Math.abs(value) < 1e-12 ? 1 : Math.abs(value) / 10;
        };
        return new double[] {scale == Axis.Scale.FROM_ZERO ? 0 : value - half, value + half};
    }
}
