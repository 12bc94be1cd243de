package org.sojourn.analysis.performance.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.sojourn.analysis.performance.model.ScreeningCounts.Fraction;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;

/** Confidence limits of proportions and ratios, and of their differences and weighted sums. */
final class CountLimits {
    /** Fewer events give no standardised value. */
    private static final int FEWEST_TO_STANDARDISE = 10;

    private static final double ACCURACY = 1e-14;

    private final double z;
    private final double tail;

    /** Exact limits are found by a search, and the same small counts recur. */
    private final Map<Double, Estimate> poisson = new HashMap<>();

    CountLimits(Confidence confidence) {
        z = confidence.z();
        tail = confidence.tail();
    }

    Estimate of(IndicatorType type, Fraction counts) {
        if (!(counts.n() > 0)) {
            return Estimate.NONE;
        }
        return type == IndicatorType.PROPORTION
                ? wilson(counts.value(), counts.n())
                : poisson(counts.x()).map(events -> events / counts.n());
    }

    private Estimate wilson(double p, double n) {
        double centre = p + z * z / (2 * n);
        double margin = z * Math.sqrt(Math.max(0, p * (1 - p)) / n + z * z / (4 * n * n));
        double scale = 1 + z * z / n;
        return new Estimate(p, p <= 0 ? 0 : (centre - margin) / scale, p >= 1 ? 1 : (centre + margin) / scale);
    }

    private Estimate poisson(double events) {
        return poisson.computeIfAbsent(
                events, x -> new Estimate(x, x > 0 ? gammaQuantile(x, tail) : 0, gammaQuantile(x + 1, 1 - tail)));
    }

    private static double gammaQuantile(double shape, double probability) {
        return new GammaDistribution(null, shape, 1, ACCURACY).inverseCumulativeProbability(probability);
    }

    /** Newcombe's difference, from each value's own limits. */
    static Estimate change(Estimate before, Estimate now) {
        double d = now.value() - before.value();
        return new Estimate(
                d,
                d - Math.hypot(now.value() - now.lower(), before.upper() - before.value()),
                d + Math.hypot(now.upper() - now.value(), before.value() - before.lower()));
    }

    /** Wilson's limits at the effective size for a proportion, and Dobson's for a ratio. */
    Estimate standardised(IndicatorType type, List<Fraction> groups, List<Double> weights) {
        double events = groups.stream().mapToDouble(Fraction::x).sum();
        if (events < FEWEST_TO_STANDARDISE || groups.stream().anyMatch(group -> !(group.n() > 0))) {
            return Estimate.NONE;
        }
        double value = 0;
        double inverseSize = 0;
        double variance = 0;
        for (int at = 0; at < groups.size(); at++) {
            Fraction group = groups.get(at);
            double w = weights.get(at);
            value += w * group.value();
            inverseSize += w * w / group.n();
            variance += w * w * group.value() / group.n();
        }
        if (type == IndicatorType.PROPORTION) {
            return wilson(Math.min(1, value), 1 / inverseSize);
        }
        Estimate exact = poisson(events);
        double scale = Math.sqrt(variance / events);
        return new Estimate(
                value, Math.max(0, value + (exact.lower() - events) * scale), value + (exact.upper() - events) * scale);
    }
}
