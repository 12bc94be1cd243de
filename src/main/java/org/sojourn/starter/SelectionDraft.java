package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.input.cell.Cells;
import org.sojourn.registry.Range;
import org.sojourn.starter.ColumnSurvey.Shape;
import org.sojourn.text.Text;

/** The questions under {@code where}: which rows are wanted. */
final class SelectionDraft {
    private static final int MOST_CODES_OF_A_STRATUM = 30;

    private SelectionDraft() {}

    /** The columns that divide a table of amounts further than by age and year. Of two that say the same, one is kept. */
    static List<ColumnSurvey> divisions(EntryDraft entry) {
        TableSurvey table = entry.table();
        List<ColumnSurvey> key = Stream.of(
                        ColumnMeaning.YEAR,
                        ColumnMeaning.DIAGNOSIS_DATE,
                        ColumnMeaning.AGE,
                        ColumnMeaning.BIRTH_YEAR,
                        ColumnMeaning.STAGE,
                        ColumnMeaning.AREA)
                .map(entry::column)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(ArrayList::new));
        Set<ColumnSurvey> amounts = new HashSet<>(entry.outline().wideColumns());
        amounts.addAll(entry.outline().amounts());
        Stream.of(ColumnMeaning.COUNT, ColumnMeaning.PERSON_YEARS, ColumnMeaning.DEATHS)
                .map(entry.outline()::get)
                .filter(Objects::nonNull)
                .forEach(amounts::add);
        List<ColumnSurvey> candidates = table.columns().stream()
                .filter(column -> !amounts.contains(column)
                        && isOfLabels(column)
                        && (!column.name().equals(TableSurvey.PART) || partsShareYears(entry)))
                .sorted(Comparator.comparing((ColumnSurvey column) -> !isNamedAsDivision(column))
                        .thenComparing(column -> column.name().equals(TableSurvey.PART))
                        .thenComparing(column -> column.mostly(Shape.NUMBER)
                                || ColumnMeaning.plain(column.name()).matches(".*(code|icd).*")))
                .toList();
        List<ColumnSurvey> divisions = new ArrayList<>();
        long distinct = table.distinctRows(key);
        for (ColumnSurvey column : candidates) {
            key.add(column);
            long finer = table.distinctRows(key);
            if (finer > distinct) {
                divisions.add(column);
            }
            distinct = finer;
        }
        return divisions;
    }

    /** Tables with other years across their columns repeat each other's rows, but not their amounts. */
    private static boolean partsShareYears(EntryDraft entry) {
        WideColumns across = entry.across();
        ColumnSurvey part = Objects.requireNonNull(entry.table().column(TableSurvey.PART));
        return across == null
                || across.ofAges()
                || across.columns().stream()
                        .anyMatch(year -> entry.table().sample().stream()
                                        .filter(row -> !year.in(row).isEmpty())
                                        .map(part::in)
                                        .distinct()
                                        .count()
                                > 1);
    }

    private static boolean isNamedAsDivision(ColumnSurvey column) {
        return Stream.of(ColumnMeaning.SEX, ColumnMeaning.SITE, ColumnMeaning.AREA)
                .anyMatch(meaning -> meaning.isNamed(column.name()));
    }

    private static boolean isOfLabels(ColumnSurvey column) {
        return isNamedAsDivision(column)
                || column.hasLabels()
                || !column.mostly(Shape.NUMBER)
                || (column.mostly(Shape.WHOLE) && column.values().size() <= MOST_CODES_OF_A_STRATUM);
    }

    static void askOfDivisions(EntryDraft entry) {
        divisions(entry).forEach(column -> ask(entry, column, say("starter.addAll")));
    }

    static void ask(EntryDraft entry, ColumnSurvey column, Text otherwise) {
        Map<String, Range> years = entry.outline().amounts().isEmpty() ? Map.of() : entry.yearsBy(column);
        boolean yearsDiffer = Set.copyOf(years.values()).size() > 1;
        if (yearsDiffer) {
            entry.noteYearsDependOnAnswer();
        }
        entry.at("where")
                .at(column.name())
                .ask(
                        say("starter.askRows"),
                        otherwise,
                        ColumnMeaning.SEX.isNamed(column.name()) ? say("starter.sameSex") : Text.EMPTY,
                        KeyDraft.found(column.values().stream()
                                .sorted(Comparator.comparing(value -> !Cells.isTotal(value)))
                                .map(value -> yearsDiffer && years.containsKey(value)
                                        ? say("starter.valueInYears", column.shown(value), years.get(value))
                                                .toString()
                                        : column.shown(value))
                                .toList()));
    }
}
