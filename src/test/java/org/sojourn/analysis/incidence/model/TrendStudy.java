package org.sojourn.analysis.incidence.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.analysis.scenarios.model.Comparison;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.registry.Range;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.SeededRandom;

/**
 * Prints the back-tests of docs/validation.md. Its argument is a CSV file of series, year, age, cases and person-years,
 * sorted in that order, with 30 years of ten five-year bands for each series.
 */
public final class TrendStudy {
    private static final int KNOWN = 20;
    private static final int AHEAD = 10;
    private static final int SPAN = 5;
    private static final int BANDS = 10;
    private static final List<Range> AGES = Series.bands(30, 5, BANDS);

    private TrendStudy() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, Series> named = read(Path.of(arguments[0]));
        List<Series> real = List.copyOf(named.values());
        List<Series> steepest = real.stream()
                .map(series -> Map.entry(series, Math.abs(recentChange(series))))
                .sorted(Map.Entry.<Series, Double>comparingByValue(Comparator.reverseOrder()))
                .limit(Math.round(real.size() / 5.0))
                .map(Map.Entry::getKey)
                .toList();
        System.out.println("series | number | error | coverage | mean signed error, each in years 1-5 / 6-10");
        for (Trend trend : List.of(Trend.ADAPTIVE, Trend.LINEAR)) {
            System.out.println(trend);
            print("as they are", real, trend, KNOWN, 1);
            print("five-year periods", real, trend, KNOWN, SPAN);
            print("steepest fifth", steepest, trend, KNOWN, 1);
            for (String cancer : List.of("breast", "prostate")) {
                List<Series> chosen = named.keySet().stream()
                        .filter(name -> name.contains(cancer))
                        .map(named::get)
                        .toList();
                print(cancer, chosen, trend, KNOWN, 1);
            }
            print("+6% throughout", synthetic(time -> 0.06 * time), trend, KNOWN, 1);
            for (double slope : new double[] {0.03, 0.06, -0.06}) {
                print(slope + " from year -5", synthetic(time -> slope * Math.max(time, -SPAN)), trend, KNOWN, 1);
            }
        }
        System.out.println(Trend.ADAPTIVE);
        print("ten years", real, Trend.ADAPTIVE, 10, 1);
        print("five years", real, Trend.ADAPTIVE, 5, 1);
        print("two periods", real, Trend.ADAPTIVE, 10, SPAN);
        print("ten-year bands", real.stream().map(one -> one.merged(2)).toList(), Trend.ADAPTIVE, KNOWN, 1);
        print("one band", real.stream().map(one -> one.merged(BANDS)).toList(), Trend.ADAPTIVE, KNOWN, 1);
        print("five cases a year", real.stream().map(TrendStudy::thinned).toList(), Trend.ADAPTIVE, KNOWN, 1);
    }

    private static Map<String, Series> read(Path file) throws IOException {
        Map<String, Series> named = new TreeMap<>();
        Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(","))
                .collect(Collectors.groupingBy(row -> row[0]))
                .forEach((name, rows) -> {
                    Series series = Series.of(
                            AGES, KNOWN, AHEAD, (year, age) -> Integer.parseInt(rows.get(year * BANDS + age)[3]));
                    for (int i = 0; i < rows.size(); i++) {
                        series.personYears()[i / BANDS][i % BANDS] = Double.parseDouble(rows.get(i)[4]);
                    }
                    named.put(name, series);
                });
        return named;
    }

    /** The regression's slope over the last ten known years. */
    private static double recentChange(Series series) {
        IncidenceModel model = series.project(series.registry(10, 1), Trend.EXPONENTIAL, null)
                .all()
                .projector()
                .model();
        return model.yearlyChange().times(model.fit().coefficients());
    }

    /** A hundred registries with 1,000 cases in the last known year, and a given log rate by years since then. */
    private static List<Series> synthetic(IntToDoubleFunction logRate) {
        SeededRandom chance = new SeededRandom(1, "synthetic");
        double total = IntStream.range(0, BANDS)
                .mapToDouble(age -> Math.exp(age / 4.0))
                .sum();
        List<Series> all = new ArrayList<>();
        while (all.size() < 100) {
            all.add(Series.of(AGES, KNOWN, AHEAD, (year, age) -> (int)
                    chance.poisson(1000 / total * Math.exp(age / 4.0 + logRate.applyAsDouble(year + 1 - KNOWN)))));
        }
        return all;
    }

    /** Keeps each case with the chance that leaves five in an average known year. */
    private static Series thinned(Series series) {
        int known = Arrays.stream(series.cases(), 0, KNOWN)
                .flatMapToInt(Arrays::stream)
                .sum();
        Random chance = new Random(known);
        Series thin = Series.of(AGES, KNOWN, AHEAD, (year, age) -> (int) chance.doubles(series.cases()[year][age])
                .filter(drawn -> drawn < 5.0 * KNOWN / known)
                .count());
        return new Series(AGES, thin.cases(), series.personYears(), AHEAD);
    }

    private static void print(String label, List<Series> all, Trend trend, int years, int period) {
        double[] sums = new double[6];
        for (Series series : all) {
            Comparison comparison = series.compare(series.registry(years, period), trend, 2000);
            for (int span = 0; span < 2; span++) {
                double expected = 0;
                double observed = 0;
                for (int year = KNOWN + span * SPAN; year < KNOWN + (span + 1) * SPAN; year++) {
                    Estimate predicted = comparison
                            .total(Measure.CASES, Range.of(Series.FIRST_YEAR + year), 0)
                            .predicted();
                    int seen = Arrays.stream(series.cases()[year]).sum();
                    expected += predicted.value();
                    observed += seen;
                    // A missing interval counts as a miss.
                    sums[2 + span] += predicted.lower() <= seen && seen <= predicted.upper() ? 1.0 / SPAN : 0;
                }
                sums[span] += Math.abs(expected / observed - 1);
                sums[4 + span] += expected / observed - 1;
            }
        }
        System.out.printf(
                Locale.ROOT,
                label.replace("%", "%%") + " | " + all.size() + " | %.1f / %.1f | %.1f / %.1f | %+.1f / %+.1f%n",
                Arrays.stream(sums).mapToObj(sum -> 100 * sum / all.size()).toArray());
    }
}
