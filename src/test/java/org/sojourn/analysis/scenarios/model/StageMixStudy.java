package org.sojourn.analysis.scenarios.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sojourn.Registries;
import org.sojourn.analysis.incidence.model.Differences;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.SeededRandom;

/**
 * Measures how often the intervals for scenarios' differences in all cases hold the truth as the mix of stages changes. It
 * is no test; docs/validation.md gives the command. The arguments are the number of registries, the first seed, the trend,
 * and then worlds, each as the five numbers of a {@link StagedWorld} joined by commas.
 */
public final class StageMixStudy {
    private static final int DRAWS = 400;
    private static final List<Range> SPANS = List.of(Range.of(StagedWorld.AHEAD.to()), StagedWorld.AHEAD);

    private final Map<String, double[]> tallies = new LinkedHashMap<>();

    private StageMixStudy() {}

    public static void main(String[] args) {
        System.out.println("World, method, interval: covered in % (mean error / mean width, in % of the truth)");
        for (String world : List.of(args).subList(3, args.length)) {
            double[] numbers = Arrays.stream(world.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            StageMixStudy study = new StageMixStudy();
            study.run(
                    new StagedWorld(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]),
                    Integer.parseInt(args[0]),
                    Integer.parseInt(args[1]),
                    Trend.valueOf(args[2].toUpperCase(Locale.ROOT)));
            study.tallies.forEach((name, sums) -> System.out.printf(
                    Locale.ROOT,
                    "%s %s: %.1f (%+.1f / %.1f)%n",
                    world,
                    name,
                    100 * sums[1] / sums[0],
                    100 * sums[2] / sums[0],
                    100 * sums[3] / sums[0]));
        }
    }

    private void run(StagedWorld world, int registries, int firstSeed, Trend trend) {
        double[][] truth = SPANS.stream()
                .map(span -> new double[] {world.truth(0, span), world.truth(1, span), world.truth(2, span)})
                .toArray(double[][]::new);
        for (int seed = firstSeed; seed < firstSeed + registries; seed++) {
            Registry registry = world.registry(new SeededRandom(seed, world.toString())::poisson);
            Incidence incidence = StagedWorld.fit(registry);
            for (Differences method : Differences.values()) {
                Comparison comparison = Comparison.of(
                        StagedWorld.STUDY,
                        StagedWorld.project(registry, incidence, trend, method),
                        null,
                        List.of(),
                        new UncertaintySettings(DRAWS, seed, Registries.LEVEL));
                for (int span = 0; span < SPANS.size(); span++) {
                    for (int scenario = 1; scenario < truth[span].length; scenario++) {
                        Comparison.Entry entry = comparison.total(Quantity.Measure.CASES, SPANS.get(span), scenario);
                        double difference = truth[span][scenario] - truth[span][0];
                        tally(method + " difference", entry.difference(), difference);
                        tally(method + " relative difference", entry.relative(), difference / truth[span][0]);
                        tally(method + " level", entry.level(), truth[span][scenario]);
                    }
                }
            }
        }
    }

    private void tally(String name, Estimate estimate, double truth) {
        double[] sums = tallies.computeIfAbsent(name, absent -> new double[4]);
        sums[0]++;
        sums[1] += estimate.lower() <= truth && truth <= estimate.upper() ? 1 : 0;
        sums[2] += estimate.value() / truth - 1;
        sums[3] += (estimate.upper() - estimate.lower()) / Math.abs(truth);
    }
}
