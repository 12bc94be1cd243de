package org.sojourn.analysis.backtest.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.analysis.backtest.model.BackTest.Row;
import org.sojourn.analysis.incidence.model.Trend;

/**
 * The trends by how close their totals came, over the cuts at which every one could be tested.
 *
 * @param scores the closest first
 * @param margin errors that differ by less are a tie
 */
public record TrendRanking(int cuts, List<Score> scores, double margin) {
    private static final double LEAST_MARGIN = 0.01;

    /**
     * How one trend did.
     *
     * @param error the mean absolute error, as a fraction of what was observed
     */
    public record Score(Trend trend, double error) {}

    /** Empty where no cut has cases, and a prediction under every trend. */
    public static Optional<TrendRanking> of(List<Row> totals) {
        List<Row> usable = totals.stream()
                .filter(row -> row.observed() > 0 && row.predicted().exists())
                .collect(Collectors.groupingBy(Row::cutYear))
                .values()
                .stream()
                .filter(cut -> cut.size() == Trend.values().length)
                .flatMap(Collection::stream)
                .toList();
        if (usable.isEmpty()) {
            return Optional.empty();
        }
        int cuts = usable.size() / Trend.values().length;
        List<Score> scores = Arrays.stream(Trend.values())
                .map(trend -> new Score(
                        trend,
                        usable.stream()
                                        .filter(row -> row.trend() == trend)
                                        .mapToDouble(row -> Math.abs(row.error()))
                                        .sum()
                                / cuts))
                .sorted(Comparator.comparingDouble(Score::error))
                .toList();
        // Chance moves a count of n by 1 / sqrt(n) of itself. The cuts share years, so it does not average out.
        double chance = usable.stream()
                .mapToDouble(row -> 1 / Math.sqrt(row.observed()))
                .average()
                .orElseThrow();
        return Optional.of(new TrendRanking(cuts, scores, Math.max(LEAST_MARGIN, chance)));
    }

    /** The closest trend, and those that tie with it. */
    public List<Trend> best() {
        return scores.stream()
                .filter(score -> score.error() - scores.get(0).error() < margin)
                .map(Score::trend)
                .toList();
    }
}
