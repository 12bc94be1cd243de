package org.sojourn.render.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.document.Chart;
import org.sojourn.document.ForestChart;
import org.sojourn.document.HeatMap;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Readout;
import org.sojourn.document.Series;
import org.sojourn.document.Table;

/** The scenarios and units that a reader can pick out, numbered in that order. All are named by the page itself. */
final class Picks {
    static final int NONE = -1;

    private final List<Integer> inks;
    private final List<String> scenarios;
    private final List<String> units;

    /** The index of the scenario that each table's heading stands for, where the table says so. */
    private final Map<String, Integer> headings = new HashMap<>();

    Picks(List<Chart> charts, List<Table> tables) {
        Map<Integer, String> named = new TreeMap<>();
        // Forest plots may call a scenario by what it does, as in "Up to 69".
        Map<Integer, String> described = new TreeMap<>();
        for (Chart chart : charts) {
            Map<Integer, String> labels = scenarioLabels(chart);
            // A chart of the first scenario alone may call it just the projection.
            if (labels.keySet().stream().anyMatch(index -> index > 0)) {
                labels.forEach((chart instanceof ForestChart ? described : named)::putIfAbsent);
            }
        }
        described.forEach(named::putIfAbsent);
        inks = List.copyOf(named.keySet());
        scenarios = List.copyOf(named.values());
        tables.forEach(table -> headings.putAll(table.scenarios()));
        List<String> listed = tables.stream().flatMap(Picks::unitsIn).distinct().toList();
        List<String> plotted = charts.stream()
                .flatMap(Picks::series)
                .flatMap(series -> series.readout().notes().stream())
                .filter(Readout.Note::unit)
                .map(note -> note.name().toString())
                .distinct()
                .sorted()
                .toList();
        // With many units the tables list only some, and their order is then no help.
        List<String> all = listed.containsAll(plotted)
                ? listed
                : Stream.concat(listed.stream(), plotted.stream())
                        .distinct()
                        .sorted()
                        .toList();
        units = all.size() > 1 ? all : List.of();
    }

    private static Map<Integer, String> scenarioLabels(Chart chart) {
        Map<Integer, String> labels = new LinkedHashMap<>();
        series(chart)
                .filter(series -> series.ink().role() == Ink.Role.SCENARIO
                        && !series.label().isEmpty())
                .forEach(series ->
                        labels.putIfAbsent(series.ink().index(), series.label().toString()));
        if (chart instanceof ForestChart forest) {
            forest.rows().stream()
                    .filter(row -> row.ink().role() == Ink.Role.SCENARIO)
                    .forEach(row ->
                            labels.putIfAbsent(row.ink().index(), row.label().toString()));
        }
        if (chart instanceof HeatMap map) {
            map.panels().stream()
                    .filter(panel -> panel.ink().role() == Ink.Role.SCENARIO)
                    .forEach(panel -> labels.putIfAbsent(
                            panel.ink().index(), panel.title().toString()));
        }
        return labels;
    }

    private static Stream<Series> series(Chart chart) {
        return chart instanceof LineChart lines
                ? lines.panels().stream().flatMap(panel -> panel.series().stream())
                : Stream.empty();
    }

    private static Stream<String> unitsIn(Table table) {
        return table.rows().stream()
                .filter(row -> table.ofUnits() && row.kind() == Table.RowKind.BODY)
                .map(row -> row.cells().get(0).text());
    }

    List<String> scenarios() {
        return scenarios;
    }

    List<String> units() {
        return units;
    }

    int of(Ink ink) {
        return ink.role() == Ink.Role.SCENARIO ? inks.indexOf(ink.index()) : NONE;
    }

    int unit(String name) {
        return units.contains(name) ? scenarios.size() + units.indexOf(name) : NONE;
    }

    /** The scenario that a label names, alone or before its policy, as in "Wider: 45–74 every 2 years". */
    int scenario(String label) {
        return IntStream.range(0, scenarios.size())
                .filter(i -> names(scenarios.get(i), label))
                .boxed()
                .max(Comparator.comparingInt(i -> scenarios.get(i).length()))
                .orElse(NONE);
    }

    /** The same for a named point, which may go by a table's heading. */
    int point(String name) {
        return headings.containsKey(name) ? inks.indexOf(headings.get(name)) : scenario(name);
    }

    private static boolean names(String scenario, String label) {
        return label.startsWith(scenario)
                && label.substring(scenario.length())
                        .matches(scenario.contains(":") ? "(?s)(\\h.*)?" : "(?s)(\\h?:.*)?");
    }

    /** Each label in a table that names a pick, with that pick. */
    List<List<Object>> in(Table table) {
        List<String> labels = new ArrayList<>();
        table.columns().forEach(column -> labels.addAll(List.of(column.group(), column.label())));
        for (Table.Row row : table.rows()) {
            IntStream.range(0, Math.min(row.cells().size(), table.columns().size()))
                    .filter(i -> !table.columns().get(i).numeric())
                    .forEach(i -> labels.add(row.cells().get(i).text()));
        }
        List<String> heads = table.rows().stream()
                .flatMap(row -> row.cells().stream().limit(1))
                .map(Table.Cell::text)
                .toList();
        Map<String, Integer> found = new LinkedHashMap<>();
        if (table.ofUnits()) {
            unitsIn(table).forEach(name -> found.put(name, unit(name)));
        } else if (heads.equals(
                scenarios.stream().map(name -> name.split("\\h?:", 2)[0]).toList())) {
            // A bare letter might be a stage, unless the rows are exactly the scenarios.
            heads.forEach(head -> found.put(head, heads.indexOf(head)));
        } else {
            labels.stream().distinct().forEach(label -> found.put(label, scenario(label)));
            table.scenarios().forEach((label, index) -> found.put(label, inks.indexOf(index)));
        }
        return found.entrySet().stream()
                .filter(entry -> entry.getValue() != NONE)
                .map(entry -> List.<Object>of(entry.getKey(), entry.getValue()))
                .toList();
    }
}
