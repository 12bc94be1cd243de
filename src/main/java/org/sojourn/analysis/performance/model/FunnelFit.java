package org.sojourn.analysis.performance.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.ScreeningCounts.Fraction;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Percentiles;

/** Works out a {@link Funnel}, with the additive allowance for overdispersion of Spiegelhalter (2005). */
final class FunnelFit {
    private static final double WINSORISED = 0.1;
    private static final double TAIL = 0.001;

    private FunnelFit() {}

    /** Null with fewer than two units, or where none could differ. Each unit has a denominator. */
    static @Nullable Funnel of(String period, IndicatorType type, Map<String, Fraction> units) {
        double pooled =
                units.values().stream().reduce(Fraction.EMPTY, Fraction::plus).value();
        int k = units.size();
        if (k < 2 || !(type.variance(pooled) > 0)) {
            return null;
        }
        double centre = Funnel.transform(type, pooled);
        double[] z = units.values().stream()
                .mapToDouble(unit -> (Funnel.transform(type, unit.value()) - centre) * Math.sqrt(4 * unit.n()))
                .toArray();
        double phi = winsorisedMeanSquare(z);
        double weights =
                units.values().stream().mapToDouble(unit -> 4 * unit.n()).sum();
        double squares = units.values().stream()
                .mapToDouble(unit -> 16 * unit.n() * unit.n())
                .sum();
        double tau2 = k < Funnel.FEWEST_TO_ADJUST ? 0 : Math.max(0, (k * phi - k + 1) / (weights - squares / weights));
        Funnel empty = new Funnel(period, type, pooled, phi, tau2, List.of());
        List<Funnel.Unit> placed = new ArrayList<>();
        units.forEach((name, unit) -> {
            Estimate limits = empty.adjustedLimits(unit.n());
            double score = z[placed.size()];
            placed.add(new Funnel.Unit(
                    name,
                    unit.x(),
                    unit.n(),
                    score,
                    score / Math.sqrt(1 + 4 * unit.n() * tau2),
                    limits.lower(),
                    limits.upper(),
                    signal(type, unit, limits)));
        });
        return new Funnel(period, type, pooled, phi, tau2, List.copyOf(placed));
    }

    private static double winsorisedMeanSquare(double[] z) {
        Percentiles quantiles = new Percentiles(z);
        double low = quantiles.at(WINSORISED);
        double high = quantiles.at(1 - WINSORISED);
        return Arrays.stream(z)
                        .map(score -> Math.pow(Math.max(low, Math.min(high, score)), 2))
                        .sum()
                / z.length;
    }

    /** The limits are approximate, and too narrow for a few events, so the exact tail must agree. */
    private static Funnel.Signal signal(IndicatorType type, Fraction unit, Estimate limits) {
        double x = unit.x();
        double n = unit.n();
        double p = limits.value();
        boolean binomial = type == IndicatorType.PROPORTION;
        if (unit.value() > limits.upper()) {
            double atLeast = binomial ? RegularizedBeta.value(p, x, n - x + 1) : RegularizedGamma.P.value(x, n * p);
            return atLeast < TAIL ? Funnel.Signal.HIGH : Funnel.Signal.NONE;
        }
        if (unit.value() < limits.lower()) {
            double atMost =
                    binomial ? RegularizedBeta.complement(p, x + 1, n - x) : RegularizedGamma.Q.value(x + 1, n * p);
            return atMost < TAIL ? Funnel.Signal.LOW : Funnel.Signal.NONE;
        }
        return Funnel.Signal.NONE;
    }
}
