package org.sojourn.analysis.naturalhistory.model;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.registry.Rounds;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Fit;
import org.sojourn.stats.FitException;
import org.sojourn.stats.LogLikelihood;
import org.sojourn.stats.Logistic;
import org.sojourn.stats.Maximiser;
import org.sojourn.stats.SeededRandom;

/** The Markov model fitted to some rounds. */
public final class MarkovModel {
    /** A sensitivity this close to 1 has run to the edge of its range. */
    private static final double AT_THE_EDGE = 0.999;

    private static final double SLOPE_STEP = 1e-5;

    private final RoundsLikelihood likelihood;
    private final Fit fit;

    /** How a cancer was found. */
    public enum Mode {
        FIRST_SCREEN,
        LATER_SCREENS,
        INTERVAL
    }

    /** Cancers of known node status, or all cancers as {@code negative} where the rounds have no node status. */
    public record Cell(String district, Mode mode, Cancers observed, Cancers expected) {}

    private MarkovModel(RoundsLikelihood likelihood) {
        this.likelihood = likelihood;
        fit = Maximiser.bestOf(likelihood, likelihood.starts());
        if (!fit.identifies(logSojournSlope())) {
            throw new FitException(say("naturalhistory.failure.inseparable"));
        }
    }

    /** Fits some rounds, with the settings' districts as {@code change} leaves them. */
    static MarkovModel fit(Rounds rounds, NaturalHistorySettings settings, UnaryOperator<District> change) {
        return new MarkovModel(new RoundsLikelihood(
                rounds, name -> change.apply(requireNonNull(settings.districts().get(name))), settings.onsetFromAge()));
    }

    Rounds rounds() {
        return likelihood.rounds();
    }

    public boolean byNodeStatus() {
        return likelihood.rounds().byNodeStatus();
    }

    public List<String> districts() {
        return likelihood.rounds().districts();
    }

    public Progression progression() {
        return likelihood.progression(fit.coefficients());
    }

    Progression draw(SeededRandom chance) {
        return likelihood.progression(fit.draw(chance));
    }

    /** Spread and the two rates of surfacing, or just surfacing without node status. */
    public List<Estimate> rates(Confidence confidence) {
        return IntStream.range(0, likelihood.shared() - 1)
                .mapToObj(rate -> fit.estimate(rate, confidence).map(Math::exp))
                .toList();
    }

    public Estimate onset(String district, Confidence confidence) {
        return fit.estimate(likelihood.shared() + districts().indexOf(district), confidence)
                .map(Math::exp);
    }

    public boolean sensitivityRunsToOne() {
        return progression().sensitivity() > AT_THE_EDGE;
    }

    public Estimate sensitivity(Confidence confidence) {
        Estimate estimate = fit.estimate(likelihood.shared() - 1, confidence).map(Logistic::probability);
        return sensitivityRunsToOne() ? Estimate.withoutInterval(estimate.value()) : estimate;
    }

    /** By the delta method, on the log scale. */
    public Estimate meanSojourn(Confidence confidence) {
        return confidence
                .wald(Math.log(progression().meanSojourn()), fit.standardError(logSojournSlope()))
                .map(Math::exp);
    }

    private DesignRow logSojournSlope() {
        LogLikelihood logSojourn = at -> Math.log(likelihood.progression(at).meanSojourn());
        double[] slope = logSojourn.derivatives(fit.coefficients()).gradient();
        return DesignRow.of(Arrays.stream(slope)
                .map(value -> Math.abs(value) < SLOPE_STEP ? 0 : value)
                .toArray());
    }

    /** Observed against expected, pooled within each district. */
    public List<Cell> cells() {
        Map<String, Map<Mode, Cell>> pooled = new TreeMap<>();
        likelihood.forEachExpected(fit.coefficients(), (row, expected) -> {
            Mode mode =
                    row.window() != null ? Mode.INTERVAL : row.round() == 1 ? Mode.FIRST_SCREEN : Mode.LATER_SCREENS;
            Cancers observed =
                    byNodeStatus() ? new Cancers(row.negative(), row.positive()) : new Cancers(row.cancers(), 0);
            double known = row.cancers() > 0 ? observed.total() / row.cancers() : 1;
            pooled.computeIfAbsent(row.district(), absent -> new EnumMap<>(Mode.class))
                    .merge(
                            mode,
                            new Cell(row.district(), mode, observed, expected.times(known)),
                            (sum, more) -> new Cell(
                                    sum.district(),
                                    mode,
                                    sum.observed().plus(more.observed()),
                                    sum.expected().plus(more.expected())));
        });
        return pooled.values().stream()
                .flatMap(modes -> modes.values().stream())
                .toList();
    }

    /** Pearson's chi-square over the pooled cells, on cells minus parameters. */
    public ChiSquareTest goodnessOfFit() {
        double statistic = 0;
        int count = 0;
        for (Cell cell : cells()) {
            double[] observed = {cell.observed().negative(), cell.observed().positive()};
            double[] expected = {cell.expected().negative(), cell.expected().positive()};
            for (int nodes = 0; nodes < (byNodeStatus() ? 2 : 1); nodes++) {
                if (expected[nodes] > 0) {
                    statistic += Math.pow(observed[nodes] - expected[nodes], 2) / expected[nodes];
                    count++;
                }
            }
        }
        return new ChiSquareTest(statistic, Math.max(0, count - fit.size()));
    }
}
