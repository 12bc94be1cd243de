package org.sojourn.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.incidence.Projection;
import org.sojourn.mortality.Mortality;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.Estimate;

/** Every scenario against the first, in the target year and from the change year to it. */
public record Comparison(Range targetYear, Range period, List<Entry> entries) {
    /**
     * One quantity under one scenario.
     *
     * @param difference from the first scenario
     * @param relative the difference as a fraction of the first scenario's level
     */
    public record Entry(Quantity quantity, int scenario, Estimate level, Estimate difference, Estimate relative) {}

    public static Comparison of(Study study, Projection projection, @Nullable Mortality mortality) {
        Range target = Range.of(projection.years().to());
        Range period = new Range(
                Math.min(
                        target.to(),
                        Math.max(
                                projection.settings().changeYear(),
                                projection.years().from())),
                target.to());
        List<Entry> entries = new ArrayList<>();
        for (Range years : Stream.of(target, period).distinct().toList()) {
            for (Projection.Stage stage : projection.stages()) {
                add(
                        entries,
                        new Quantity(Quantity.Measure.CASES, stage.name(), years),
                        stage.cases().stream()
                                .mapToDouble(cases -> years.values().stream()
                                        .mapToDouble(year -> cases.total(year, study.ages()))
                                        .sum())
                                .toArray());
            }
            for (Mortality.Stage stage : mortality == null ? List.<Mortality.Stage>of() : mortality.stages()) {
                add(
                        entries,
                        new Quantity(Quantity.Measure.DEATHS, stage.name(), years),
                        stage.scenarios().stream()
                                .mapToDouble(course -> course.deaths().total(years))
                                .toArray());
            }
        }
        return new Comparison(target, period, List.copyOf(entries));
    }

    private static void add(List<Entry> entries, Quantity quantity, double[] levels) {
        for (int scenario = 0; scenario < levels.length; scenario++) {
            double difference = levels[scenario] - levels[0];
            entries.add(new Entry(
                    quantity,
                    scenario,
                    Estimate.withoutInterval(levels[scenario]),
                    Estimate.withoutInterval(difference),
                    Estimate.withoutInterval(difference / levels[0])));
        }
    }

    public Optional<Entry> find(Quantity quantity, int scenario) {
        return entries.stream()
                .filter(entry ->
                        entry.scenario() == scenario && entry.quantity().equals(quantity))
                .findFirst();
    }
}
