package org.sojourn.analysis.since;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Inputs;
import org.sojourn.config.Notation;
import org.sojourn.document.DataTable;
import org.sojourn.document.Provenance;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;

/** One report, as its {@code results.json} gives it. Both are held so, since only what is published is compared. */
record Edition(
        String version,
        double confidence,
        SettingPaths settings,
        List<Provenance.Input> inputs,
        Map<String, List<PublishedRow>> tables) {
    /** The report being written, with its tables so far. */
    static Edition of(Inputs inputs, Draft draft) {
        Map<String, List<PublishedRow>> tables = new LinkedHashMap<>();
        draft.defined().stream().map(Tidy::data).forEach(table -> tables.put(table.name(), rows(table)));
        return new Edition(
                "",
                inputs.configuration().confidence(),
                requireNonNull(SettingPaths.parse(inputs.configuration().text())),
                inputs.dataset().files().stream()
                        .map(file -> new Provenance.Input(file.role(), file.file(), file.sha256()))
                        .toList(),
                tables);
    }

    private static List<PublishedRow> rows(DataTable table) {
        return table.rows().stream()
                .map(row -> new PublishedRow(IntStream.range(0, row.size())
                        .boxed()
                        .collect(Collectors.toMap(table.columns()::get, row::get))))
                .toList();
    }

    /** The rows that have {@code all} in each of some columns. */
    List<PublishedRow> totals(String table, String... columns) {
        return tables.getOrDefault(table, List.of()).stream()
                .filter(row -> Stream.of(columns).allMatch(column -> row.is(column, Study.ALL)))
                .toList();
    }

    /** A table's rows for all stages and ages, by year. With scenarios, those of the first. */
    NavigableMap<Integer, PublishedRow> byYear(String table) {
        NavigableMap<Integer, PublishedRow> years = new TreeMap<>();
        totals(table, "stage", "age_group").stream()
                .filter(row -> Double.isFinite(row.number("year")))
                .forEach(row -> years.putIfAbsent((int) row.number("year"), row));
        return years;
    }

    /** The last year of diagnosis, as far as can be told. */
    int lastYear() {
        Range years = range("study.years");
        return years != null ? years.to() : latest("incidence-observed", "year").orElse(Notation.YEARS.to());
    }

    /** The last year in which deaths were counted, likewise. */
    int lastDeathYear() {
        String end = settings.get("study.followUpEnd");
        return end.matches("\\d{4}-.*")
                ? Integer.parseInt(end.substring(0, 4))
                : latest("cure-deaths", "level").orElse(lastYear());
    }

    OptionalInt latest(String table, String column) {
        return totals(table).stream()
                .map(row -> row.text(column))
                .filter(text -> text.matches("\\d{4}"))
                .mapToInt(Integer::parseInt)
                .max();
    }

    @Nullable
    Range range(String path) {
        return Notation.range(settings.get(path), new Range(0, Notation.YEARS.to()));
    }
}
