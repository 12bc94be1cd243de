package org.sojourn.render.chart;

import java.awt.Rectangle;
import java.util.List;
import org.sojourn.document.Axis;

/** The limits and ticks of an axis. All are places: values, or their logarithms on a ratio scale. */
record Ruler(Axis.Scale scale, double lower, double upper, List<Tick> ticks) {
    record Tick(double place, String label) {}

    /** Where a value goes. Zero is infinitely far down a ratio scale, and so is anything too large to draw. */
    static double place(Axis.Scale scale, double value) {
        double place = scale == Axis.Scale.RATIO ? Math.log10(Math.max(value, 0)) : value;
        return Math.abs(place) > (scale == Axis.Scale.RATIO ? 30 : 1e30) ? place * Double.POSITIVE_INFINITY : place;
    }

    double place(double value) {
        return place(scale, value);
    }

    /** The nearest place that is on the axis. */
    double pin(double place) {
        return Math.max(lower, Math.min(upper, place));
    }

    /** Whether place 0, which is no change or a ratio of 1, has a line. */
    boolean hasReference() {
        return scale == Axis.Scale.RATIO || scale == Axis.Scale.CHANGE;
    }

    double share(double place) {
        return (place - lower) / (upper - lower);
    }

    double across(double place, Rectangle area) {
        return area.x + share(place) * area.width;
    }

    double up(double place, Rectangle area) {
        return area.getMaxY() - share(place) * area.height;
    }

    /** Where a tick's label starts along a horizontal axis: centred, unless that would reach too far past an end. */
    double labelStart(Tick tick, double length) {
        double width = Sheet.QUIET.width(tick.label());
        double centred = share(tick.place()) * length - width / 2;
        return Math.max(-Sheet.OVERHANG, Math.min(length + Sheet.OVERHANG - width, centred));
    }

    /** The room that the labels need beside a vertical axis. */
    int gutter() {
        return 7
                + (int) ticks.stream()
                        .mapToDouble(tick -> Sheet.QUIET.width(tick.label()))
                        .max()
                        .orElse(0);
    }
}
