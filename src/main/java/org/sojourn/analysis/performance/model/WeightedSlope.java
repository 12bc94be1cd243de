package org.sojourn.analysis.performance.model;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.performance.model.ScreeningCounts.Fraction;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;

/** The regression of an indicator on time or on rank, weighted by its denominators. */
final class WeightedSlope {
    private static final int FEWEST_POINTS = 3;

    private final List<Double> positions = new ArrayList<>();
    private final List<Fraction> points = new ArrayList<>();
    private Fraction pooled = Fraction.EMPTY;

    /** Each group stands at the midpoint of its cumulative share of the denominators. */
    static WeightedSlope overRanks(List<Fraction> groups) {
        double total = groups.stream().mapToDouble(Fraction::n).sum();
        WeightedSlope slope = new WeightedSlope();
        for (Fraction group : groups) {
            slope.add((slope.pooled.n() + group.n() / 2) / total, group);
        }
        return slope;
    }

    /** A point without a denominator is passed over. */
    void add(double t, Fraction point) {
        if (point.n() > 0) {
            positions.add(t);
            points.add(point);
            pooled = pooled.plus(point);
        }
    }

    double pooled() {
        return pooled.value();
    }

    Estimate estimate(IndicatorType type, Confidence confidence) {
        double variance = type.variance(pooled());
        if (points.size() < FEWEST_POINTS || !(variance > 0)) {
            return Estimate.NONE;
        }
        double mean = 0;
        for (int at = 0; at < points.size(); at++) {
            mean += points.get(at).n() * positions.get(at) / pooled.n();
        }
        double squares = 0;
        double products = 0;
        for (int at = 0; at < points.size(); at++) {
            Fraction point = points.get(at);
            double t = positions.get(at) - mean;
            squares += point.n() * t * t;
            products += point.n() * t * (point.value() - pooled());
        }
        return squares > 0 ? confidence.wald(products / squares, Math.sqrt(variance / squares)) : Estimate.NONE;
    }
}
