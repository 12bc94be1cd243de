package org.sojourn.analysis.backtest.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.analysis.incidence.model.Trend.ADAPTIVE;
import static org.sojourn.analysis.incidence.model.Trend.EXPONENTIAL;
import static org.sojourn.analysis.incidence.model.Trend.LINEAR;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.backtest.model.BackTest.Row;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.registry.Range;
import org.sojourn.stats.Estimate;

class TrendRankingTest {
    /** Predictions are linear, exponential and adaptive. */
    private static List<Row> cut(int year, double observed, double... predicted) {
        return Arrays.stream(Trend.values())
                .map(trend -> new Row(
                        year,
                        Measure.CASES,
                        trend,
                        new Range(year + 1, 2010),
                        observed,
                        Estimate.withoutInterval(predicted[trend.ordinal()])))
                .toList();
    }

    private static TrendRanking rank(List<Row> one, List<Row> other) {
        return TrendRanking.of(Stream.concat(one.stream(), other.stream()).toList())
                .orElseThrow();
    }

    @Test
    void errorsOfOppositeSignDoNotCancel() {
        TrendRanking ranking = rank(cut(2000, 10_000, 11_000, 12_000, 10_200), cut(2005, 10_000, 9000, 8000, 10_400));
        assertThat(ranking.best()).containsExactly(ADAPTIVE);
        assertThat(ranking.scores().get(0).error()).isCloseTo(0.03, within(1e-12));
        assertThat(ranking.scores().get(1).error()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void aGapThatChanceCouldMakeIsATie() {
        assertThat(rank(cut(2000, 100, 101, 108, 120), List.of()).best()).containsExactly(LINEAR, EXPONENTIAL);
        assertThat(rank(cut(2000, 10_000, 10_100, 10_800, 12_000), List.of()).best())
                .containsExactly(LINEAR);
        assertThat(rank(cut(2000, 1e6, 1.001e6, 1.008e6, 1.02e6), List.of()).best())
                .containsExactly(LINEAR, EXPONENTIAL);
    }

    @Test
    void aCutCountsOnlyIfEveryTrendCanBeTestedOnIt() {
        TrendRanking ranking =
                rank(cut(2000, 10_000, Double.NaN, 10_000, 20_000), cut(2005, 10_000, 9000, 8000, 10_400));
        assertThat(ranking.cuts()).isOne();
        assertThat(ranking.best()).containsExactly(ADAPTIVE);
        assertThat(TrendRanking.of(cut(2000, 0, 1, 2, 3))).isEmpty();
    }
}
