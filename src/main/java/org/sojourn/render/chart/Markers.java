package org.sojourn.render.chart;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import org.sojourn.document.LineChart;

/** The marked places of a horizontal axis: their lines, shades and labels. */
final class Markers {
    private final List<LineChart.Marker> markers;
    private final Ruler x;

    Markers(List<LineChart.Marker> markers, Ruler x) {
        this.markers = markers.stream()
                .filter(marker -> Double.isFinite(x.place(marker.x())))
                .sorted(Comparator.comparingDouble(LineChart.Marker::x))
                .toList();
        this.x = x;
    }

    void addTo(Plot plot, Ruler y) {
        for (int i = 0; i < markers.size(); i++) {
            double place = x.pin(x.place(markers.get(i).x()));
            if (markers.get(i).shadeAfter()) {
                plot.fill(
                        new Rectangle2D.Double(place, y.lower(), x.upper() - place, y.upper() - y.lower()), Pen.SHADE);
            } else {
                plot.upright(place, pen(i));
            }
        }
    }

    void addTo(Legend legend) {
        for (int i = 0; i < markers.size(); i++) {
            LineChart.Marker marker = markers.get(i);
            if (marker.label().toString().isBlank()) {
                continue;
            }
            if (marker.shadeAfter()) {
                legend.addShade(marker.label().toString(), Pen.SHADE);
            } else {
                legend.addUpright(marker.label().toString(), pen(i));
            }
        }
    }

    /** Whether there are labels, and each fits between its own place and the next. */
    boolean fitAbove(int plotWidth) {
        double next = plotWidth + Sheet.OVERHANG + 6;
        for (int i = markers.size() - 1; i >= 0; i--) {
            double start = x.share(x.pin(x.place(markers.get(i).x()))) * plotWidth;
            if (start + Sheet.QUIET.width(markers.get(i).label().toString()) + 6 > next) {
                return false;
            }
            next = start;
        }
        return !markers.isEmpty();
    }

    void labelAbove(Sheet sheet, Rectangle area) {
        for (LineChart.Marker marker : markers) {
            sheet.text(marker.label().toString(), x.across(x.pin(x.place(marker.x())), area), area.y - 8, Sheet.QUIET);
        }
    }

    private Pen pen(int index) {
        return Pen.marker((int) markers.stream()
                .limit(index)
                .filter(marker -> !marker.shadeAfter())
                .count());
    }
}
