package org.sojourn.stats;

import java.util.Arrays;
import java.util.List;

/** Poisson regression with a log link and the log of the exposure as offset. */
public final class PoissonRegression implements LogLikelihood.Exact {
    private final List<DesignRow> rows;
    private final double[] events;
    private final double[] exposure;
    private final int size;

    public <R> PoissonRegression(Design<R> design, List<R> cells, double[] events, double[] exposure) {
        this.rows = design.rows(cells);
        this.events = events;
        this.exposure = exposure;
        this.size = design.size();
    }

    /** Needs at least one event. */
    public Fit fit() {
        double[] start = new double[size];
        start[0] =
                Math.log(Arrays.stream(events).sum() / Arrays.stream(exposure).sum());
        return Maximiser.maximise(this, start);
    }

    /** The events that a fit expects in each cell. */
    public double[] expected(Fit fit) {
        double[] coefficients = fit.coefficients();
        double[] expected = new double[events.length];
        Arrays.setAll(expected, i -> exposure[i] * Math.exp(rows.get(i).times(coefficients)));
        return expected;
    }

    /** Pearson's chi-square over its degrees of freedom: near 1 where counts vary as Poisson's do. NaN if saturated. */
    public double dispersion(Fit fit) {
        double[] expected = expected(fit);
        double sum = 0;
        for (int i = 0; i < events.length; i++) {
            sum += (events[i] - expected[i]) * (events[i] - expected[i]) / expected[i];
        }
        return events.length > size ? sum / (events.length - size) : Double.NaN;
    }

    /** Without the terms that are free of the coefficients. */
    @Override
    public Derivatives derivatives(double[] coefficients) {
        double value = 0;
        double[] gradient = new double[size];
        double[][] information = new double[size][size];
        for (int i = 0; i < events.length; i++) {
            DesignRow row = rows.get(i);
            double logRate = row.times(coefficients);
            double expected = exposure[i] * Math.exp(logRate);
            value += events[i] * logRate - expected;
            row.addTo(gradient, events[i] - expected);
            row.addUpperSquare(information, expected);
        }
        return new Derivatives(value, gradient, DesignRow.mirrored(information));
    }
}
