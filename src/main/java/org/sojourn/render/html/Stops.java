package org.sojourn.render.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.document.Axis;
import org.sojourn.document.Point;
import org.sojourn.document.Series;

/** Where a reader can stop along a series: at its own points, or at round places along a dense curve. */
final class Stops {
    private static final int MOST = 40;

    private Stops() {}

    /** @param span the length of the horizontal axis */
    static List<Point> along(Series series, Axis x, double span) {
        List<Point> points = series.points();
        boolean steps = series.mark() == Series.Mark.STEPS;
        if (series.mark().isDots()
                || x.scale() == Axis.Scale.WHOLE
                || x.scale() == Axis.Scale.RATIO
                || (!steps && points.size() <= MOST + 1)) {
            return points;
        }
        BigDecimal step = roundStep(span / MOST);
        List<Point> stops = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point from = points.get(i);
            boolean last =
                    i == points.size() - 1 || Double.isNaN(points.get(i + 1).y());
            Point to = last ? from : points.get(i + 1);
            if (!Double.isFinite(from.x()) || !Double.isFinite(to.x())) {
                continue;
            }
            double slack = 1e-9 * span;
            double end = last ? to.x() + slack : to.x() - slack;
            for (long n = (long) Math.ceil((from.x() - slack) / step.doubleValue());
                    n * step.doubleValue() < end;
                    n++) {
                double at = step.multiply(BigDecimal.valueOf(n)).doubleValue();
                double share = steps || last ? 0 : (at - from.x()) / (to.x() - from.x());
                stops.add(new Point(
                        at,
                        between(from.y(), to.y(), share),
                        between(from.lower(), to.lower(), share),
                        between(from.upper(), to.upper(), share)));
            }
        }
        return stops;
    }

    private static double between(double from, double to, double share) {
        return share <= 0 ? from : from + share * (to - from);
    }

    /** The least of 1, 2, 5, 10 and so on that is no smaller than a length. */
    private static BigDecimal roundStep(double least) {
        int power = (int) Math.floor(Math.log10(least));
        double leading = least / Math.pow(10, power);
        return BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10)
                .scaleByPowerOfTen(power);
    }
}
