package org.sojourn.starter;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.FileForm;
import org.sojourn.config.Spelling;
import org.sojourn.input.table.FileTable;
import org.sojourn.input.table.Rows;
import org.sojourn.text.Text;

/** The columns of a table, or of several stacked by name, and a random sample of the rows. */
final class TableSurvey {
    static final String PART = "part";

    private static final int CELLS_KEPT = 300_000;
    private static final int LONGEST_VALUE = 200;

    private final List<TablePlace> places;
    private final Map<String, ColumnSurvey> columns = new LinkedHashMap<>();
    private final List<List<String>> sample = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private String format = "";
    private long rows;

    private TableSurvey(List<TablePlace> places) {
        this.places = places;
    }

    static TableSurvey read(List<TablePlace> places) throws IOException {
        TableSurvey survey = new TableSurvey(places);
        for (TablePlace place : places) {
            FileForm form = new FileForm(place.sheet(), null, null, null, null, Map.of());
            try (Rows table = FileTable.open(place.path(), form, ColumnMeaning::marksHeader)) {
                survey.add(table, place);
            }
        }
        return survey;
    }

    private void add(Rows table, TablePlace place) throws IOException {
        Map<String, Integer> positions = new HashMap<>();
        for (String name : table.header()) {
            columns.putIfAbsent(
                    Spelling.plain(name),
                    new ColumnSurvey(
                            name, columns.size(), CELLS_KEPT / table.header().size()));
        }
        for (int at = 0; at < table.header().size(); at++) {
            positions.putIfAbsent(Spelling.plain(table.header().get(at)), at);
        }
        if (places.size() > 1) {
            columns.putIfAbsent(PART, new ColumnSurvey(PART, columns.size(), places.size()));
        }
        List<ColumnSurvey> all = columns();
        int[] from = columns.keySet().stream()
                .mapToInt(name -> positions.getOrDefault(name, -1))
                .toArray();
        String part = place.partIn(places);
        while (table.next()) {
            List<String> row = new ArrayList<>(from.length);
            for (int at = 0; at < from.length; at++) {
                ColumnSurvey column = all.get(at);
                boolean stored = from[at] >= 0 && from[at] < table.width();
                String cell =
                        stored ? shortened(table.cell(from[at])) : column.name().equals(PART) ? part : "";
                if (column.isNew(cell)) {
                    column.add(cell, stored ? shortened(table.label(from[at])) : "");
                }
                row.add(cell);
            }
            keep(row);
        }
        format = table.readAs().get(0).toString();
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_VALUE ? text : text.substring(0, LONGEST_VALUE);
    }

    /** Reservoir sampling, since files are often sorted. */
    private void keep(List<String> row) {
        rows++;
        if ((long) sample.size() * row.size() < CELLS_KEPT) {
            sample.add(row);
            return;
        }
        long at = random.nextLong(rows);
        if (at < sample.size()) {
            sample.set((int) at, row);
        }
    }

    List<TablePlace> places() {
        return places;
    }

    Text shown() {
        return Text.joined(", ", places.stream().map(TablePlace::shown).toList());
    }

    List<ColumnSurvey> columns() {
        return List.copyOf(columns.values());
    }

    @Nullable
    ColumnSurvey column(String name) {
        return columns.get(Spelling.plain(name));
    }

    List<List<String>> sample() {
        return sample;
    }

    String format() {
        return format;
    }

    /** How many of the sample's rows these columns tell apart. */
    long distinctRows(Collection<ColumnSurvey> key) {
        return sample.stream()
                .map(row -> key.stream().map(column -> column.in(row)).toList())
                .distinct()
                .count();
    }

    /** The numbers that the sample holds in these columns. */
    DoubleStream numbers(List<ColumnSurvey> of) {
        return sample.stream()
                .flatMapToDouble(row -> of.stream().mapToDouble(column -> ColumnSurvey.number(column.in(row))))
                .filter(Double::isFinite);
    }
}
