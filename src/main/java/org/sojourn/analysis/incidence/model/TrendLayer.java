package org.sojourn.analysis.incidence.model;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.analysis.incidence.model.TrendShape.Place;
import org.sojourn.registry.Range;
import org.sojourn.stats.FitException;
import org.sojourn.stats.GaussianProcess;
import org.sojourn.stats.GaussianProcess.Seen;

/**
 * The adaptive trend of one stage: how far the log rate of each five-year band will lie, in each projected year, from
 * its fitted value in the study's last year. It averages the {@link TrendShape}s by how well each describes the past.
 */
public final class TrendLayer {

    private static final int BAND_WIDTH = 5;
    private static final int YEARS_USED = 20;
    private static final double LEAST_FITTED = 1e-6;

    /** Log-likelihoods are divided by this, so that a calm past does not rule out a bend. */
    private static final double TEMPERING = 3;

    private static final double JITTER = 1e-8;

    private final int[] bandOfAge;
    private final int bands;
    private final double[] weights;
    private final List<GaussianProcess> forecasts;

    /** By year, then band. */
    private final double[] shifts;

    private record Past(Range period, int band) implements Comparable<Past> {
        @Override
        public int compareTo(Past other) {
            return period.equals(other.period) ? Integer.compare(band, other.band) : period.compareTo(other.period);
        }
    }

    TrendLayer(IncidenceModel model, List<Range> ages, Range years) {
        int[] numbers = ages.stream()
                .mapToInt(age -> (age.from() - ages.get(0).from()) / BAND_WIDTH)
                .toArray();
        int[] used = Arrays.stream(numbers).distinct().toArray();
        bands = used.length;
        bandOfAge = Arrays.stream(numbers)
                .map(number -> Arrays.binarySearch(used, number))
                .toArray();
        double[] centred = centredAges(ages);
        List<Seen<Place>> past = past(model, ages, centred, years.from() - 1);
        List<Place> future = IntStream.range(0, years.size() * bands)
                .mapToObj(cell -> new Place(Math.floorDiv(cell, bands) + 1, centred[cell % bands]))
                .toList();
        forecasts = Arrays.stream(TrendShape.values())
                .map(shape -> GaussianProcess.given(shape::covariance, past, future))
                .toList();
        double best = forecasts.stream()
                .mapToDouble(GaussianProcess::logLikelihood)
                .max()
                .orElseThrow();
        double[] support = Arrays.stream(TrendShape.values())
                .mapToDouble(shape ->
                        shape.prior() * Math.exp((forecasts.get(shape.ordinal()).logLikelihood() - best) / TEMPERING))
                .toArray();
        double total = Arrays.stream(support).sum();
        weights = Arrays.stream(support).map(part -> part / total).toArray();
        shifts = new double[future.size()];
        for (int shape = 0; shape < weights.length; shape++) {
            for (int cell = 0; cell < shifts.length; cell++) {
                shifts[cell] += weights[shape] * forecasts.get(shape).mean()[cell];
            }
        }
    }

    private double[] centredAges(List<Range> ages) {
        double[] midpoints = IntStream.range(0, bands)
                .mapToDouble(band -> IntStream.range(0, ages.size())
                        .filter(age -> bandOfAge[age] == band)
                        .mapToDouble(age -> ages.get(age).midpoint())
                        .average()
                        .orElseThrow())
                .toArray();
        double mean = Arrays.stream(midpoints).average().orElseThrow();
        return Arrays.stream(midpoints).map(age -> age - mean).toArray();
    }

    /** z = ln((O + 1/2) / (E + exp(−E) / 2)) + b t, which puts the regression's own trend b back. */
    private List<Seen<Place>> past(IncidenceModel model, List<Range> ages, double[] centred, int last) {
        double slope = model.yearlyChange().times(model.fit().coefficients());
        List<Seen<Place>> past = new ArrayList<>();
        new FittedSums(model)
                .by(
                        cell -> model.isFitted(model.stratumOf(cell))
                                && cell.period().to() > last - YEARS_USED,
                        cell -> new Past(cell.period(), bandOfAge[Collections.binarySearch(ages, cell.age())]))
                .forEach((cell, sum) -> {
                    double fitted = sum.fitted().cases();
                    double time = cell.period().midpoint() - last;
                    if (fitted >= LEAST_FITTED) {
                        past.add(new Seen<>(
                                new Place(time, centred[cell.band()]),
                                Math.log((sum.observed().cases() + 0.5) / (fitted + Math.exp(-fitted) / 2))
                                        + slope * time,
                                1 / fitted));
                    }
                });
        if (past.isEmpty()) {
            throw new FitException(say("incidence.fit.noRecentCases", model.stage(), YEARS_USED));
        }
        // With every case in the first or the last year, the slope runs to infinity, and z with it.
        if (!model.fit().identifies(model.yearlyChange())) {
            throw new FitException(say("incidence.fit.noSlope", model.stage()));
        }
        return past;
    }

    public double weight(TrendShape shape) {
        return weights[shape.ordinal()];
    }

    /** Cases at the last study year's rates, carried along the trend. */
    ProjectedCases applyTo(ProjectedCases level) {
        return moved(level, shifts, 1);
    }

    /** Cases with so many standard deviations of one of the {@link #errors()} added to their logs. */
    public ProjectedCases moved(ProjectedCases cases, double[] error, double deviations) {
        double[] factors =
                Arrays.stream(error).map(shift -> Math.exp(deviations * shift)).toArray();
        return cases.scaled((year, age) -> factors[year * bands + bandOfAge[age]]);
    }

    /** The layer's independent errors: the columns of its covariance's Cholesky factor, in the same order for any stage. */
    public List<double[]> errors() {
        double[][] covariance = new double[shifts.length][shifts.length];
        for (int i = 0; i < shifts.length; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = i == j ? JITTER : 0;
                for (int shape = 0; shape < weights.length; shape++) {
                    GaussianProcess forecast = forecasts.get(shape);
                    sum += weights[shape]
                            * (forecast.covariance()[i][j]
                                    + (forecast.mean()[i] - shifts[i]) * (forecast.mean()[j] - shifts[j]));
                }
                covariance[i][j] = covariance[j][i] = sum;
            }
        }
        double[][] root = GaussianProcess.lowerRoot(covariance);
        return IntStream.range(0, shifts.length)
                .mapToObj(column ->
                        Arrays.stream(root).mapToDouble(row -> row[column]).toArray())
                .toList();
    }
}
