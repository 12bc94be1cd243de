package org.sojourn.analysis.performance;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.Performance.Step;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.ScreeningCounts;
import org.sojourn.analysis.performance.model.ScreeningCounts.Counted;
import org.sojourn.analysis.performance.model.ScreeningCounts.Fraction;
import org.sojourn.disclosure.Crossing;
import org.sojourn.disclosure.Disclosure;
import org.sojourn.disclosure.LastReport;
import org.sojourn.disclosure.RateTable;
import org.sojourn.disclosure.RateTable.Count;
import org.sojourn.disclosure.Suppression;

/**
 * Audits the exact counts of the indicators and the cascade together. No table adds up periods, so each is audited
 * alone, and one whose data have not changed has the same cells hidden in every year's report. Deprivation counts
 * as a breakdown even where only the indices are made from it.
 */
final class PerformanceAudit {
    private final ScreeningCounts counts;
    private final Disclosure disclosure;
    private final LastReport last;
    private final Crossing grid;
    private final Map<String, Integer> rows = new HashMap<>(Map.of(Place.ALL, 0));
    private final Map<String, Map<String, Integer>> columns = new HashMap<>(Map.of(Place.ALL, Map.of(Place.ALL, 0)));
    private final List<String> indicators;
    private final List<String> steps;
    private final Map<String, Suppression> periods = new HashMap<>();

    PerformanceAudit(ScreeningCounts counts, Disclosure disclosure) {
        this.counts = counts;
        this.disclosure = disclosure;
        last = disclosure.lastReport();
        indicators = names(counts.indicators());
        steps = names(counts.steps());
        counts.units().forEach(unit -> rows.put(unit, rows.size()));
        List<Integer> sizes = new ArrayList<>();
        int column = 1;
        for (var breakdown : new TreeMap<>(counts.levels()).entrySet()) {
            Map<String, Integer> levels = new HashMap<>();
            for (String level : breakdown.getValue()) {
                levels.put(level, column++);
            }
            if (!levels.isEmpty()) {
                columns.put(breakdown.getKey(), levels);
                sizes.add(levels.size());
            }
        }
        grid = new Crossing(counts.units().size(), sizes);
        Map<String, List<RateTable>> tables = new HashMap<>();
        counts.indicators().forEach(counted -> add(counted, false, tables));
        counts.steps().forEach(counted -> add(counted, true, tables));
        tables.forEach((period, own) -> periods.put(period, new Suppression(grid, own, steps, disclosure.minimum())));
    }

    boolean hides(Indicator indicator, Place place) {
        return period(place).hides(indicators.indexOf(indicator.name()), cell(place));
    }

    boolean hides(Step step) {
        Place place = Place.of(step.period(), step.unit());
        return period(place).hides(indicators.size() + steps.indexOf(step.step()), cell(place));
    }

    /** Whether statistics that pool this result with others must be hidden. */
    boolean bars(Indicator indicator, Place place) {
        return period(place).isAltered(indicators.indexOf(indicator.name()), cell(place));
    }

    /** The same for any level of a column. */
    boolean barsLevel(Indicator indicator, String period, String unit, @Nullable String by) {
        return by != null
                && counts.levels().getOrDefault(by, List.of()).stream()
                        .anyMatch(level -> bars(indicator, new Place(period, unit, by, level)));
    }

    /** A standardised value and its limits can give away the counts by age, even where no table has them. */
    boolean barsStandardising(Indicator indicator, Place place) {
        if (barsLevel(indicator, place.period(), place.unit(), ScreeningCounts.AGE)) {
            return true;
        }
        if (counts.settings().rounding() > 1) {
            // A level's counts by age are rounded separately, and so would narrow down the unit's.
            return place.isBreakdown()
                    && counts.levels().getOrDefault(ScreeningCounts.AGE, List.of()).stream()
                            .anyMatch(age -> hides(
                                    indicator, new Place(place.period(), place.unit(), ScreeningCounts.AGE, age)));
        }
        return counts.indicators().get(indicators.indexOf(indicator.name())).byAge().stream()
                .map(group -> group.getOrDefault(place, Fraction.EMPTY))
                .anyMatch(own -> disclosure.isSmall(own.x())
                        || (indicator.isProportion() && disclosure.isSmall(own.n() - own.x())));
    }

    /** Whether any of the programme's own totals is hidden. */
    boolean hidesATotal(Indicator indicator) {
        return counts.periods().stream().anyMatch(period -> hides(indicator, Place.of(period, Place.ALL)));
    }

    private static List<String> names(List<Counted> all) {
        return all.stream().map(counted -> counted.indicator().name()).toList();
    }

    private Suppression period(Place place) {
        return requireNonNull(periods.get(place.period()));
    }

    private int cell(Place place) {
        return grid.cell(
                requireNonNull(rows.get(place.unit())),
                requireNonNull(requireNonNull(columns.get(place.by())).get(place.level())));
    }

    private void add(Counted counted, boolean isStep, Map<String, List<RateTable>> tables) {
        Map<String, RateTable> own = new HashMap<>();
        for (String period : counts.periods()) {
            RateTable table =
                    blank(counted.indicator(), isStep ? counts.levels().keySet() : counted.skipped());
            own.put(period, table);
            tables.computeIfAbsent(period, absent -> new ArrayList<>()).add(table);
        }
        String name = counted.indicator().name();
        counted.fractions().forEach((place, fraction) -> {
            RateTable table = requireNonNull(own.get(place.period()));
            if (!isStep) {
                List<String> key = List.of(name, place.period(), place.unit(), place.by(), place.level());
                enter(table, cell(place), fraction, last.row("performance", key));
            } else if (!place.isBreakdown()) {
                List<String> key = List.of(place.period(), place.unit(), name);
                enter(table, cell(place), fraction, last.row("performance-cascade", key));
            }
        });
    }

    private void enter(RateTable table, int cell, Fraction fraction, LastReport.@Nullable Row before) {
        table.numerator().values()[cell] = fraction.x();
        table.denominator().values()[cell] = fraction.n();
        table.published().set(cell);
        if (before != null) {
            table.hiddenBefore().set(cell, before.hidden());
            if (counts.settings().rounding() == 1) {
                table.numerator().before()[cell] = before.numerator();
                table.denominator().before()[cell] = before.denominator();
            }
        }
    }

    private RateTable blank(Indicator indicator, Collection<String> skipped) {
        double[] values = new double[grid.cells()];
        for (String by : skipped) {
            for (int column : columns.getOrDefault(by, Map.of()).values()) {
                rows.values().forEach(row -> values[grid.cell(row, column)] = Double.NaN);
            }
        }
        double[] unknown = new double[grid.cells()];
        Arrays.fill(unknown, Double.NaN);
        int rounding = counts.settings().rounding();
        return new RateTable(
                new Count(indicator.numerator(), values, unknown, rounding),
                new Count(
                        indicator.denominator(),
                        values.clone(),
                        unknown.clone(),
                        indicator.isProportion() ? rounding : 1),
                indicator.isProportion(),
                new BitSet(),
                new BitSet());
    }
}
