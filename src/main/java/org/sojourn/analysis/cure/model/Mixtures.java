package org.sojourn.analysis.cure.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sojourn.stats.Curve;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.Distribution;
import org.sojourn.stats.TabulatedCurve;

/** Gives profiles their survival under one set of coefficients, making each shape's curve once. Not for two threads. */
public final class Mixtures {
    private final double[] coefficients;
    private final Function<Double, Curve> curveOf;
    private final Map<Double, Curve> curves = new HashMap<>();

    private Mixtures(Distribution distribution, double[] coefficients, UnaryOperator<Curve> finish) {
        this.coefficients = coefficients;
        curveOf = logShape -> finish.apply(distribution.curve(logShape));
    }

    public static Mixtures exact(Distribution distribution, double[] coefficients) {
        return new Mixtures(distribution, coefficients, UnaryOperator.identity());
    }

    /** With tabulated curves, for very many evaluations. */
    public static Mixtures tabulated(Distribution distribution, double[] coefficients) {
        return new Mixtures(distribution, coefficients, TabulatedCurve::new);
    }

    /** The survival for a profile's {@link CureForm#rows}. */
    public Mixture of(List<DesignRow> rows) {
        Curve curve = curves.computeIfAbsent(rows.get(CurePart.SHAPE.ordinal()).times(coefficients), curveOf);
        return new Mixture(
                rows.get(CurePart.CURED.ordinal()).times(coefficients),
                rows.get(CurePart.MEAN.ordinal()).times(coefficients),
                curve);
    }
}
