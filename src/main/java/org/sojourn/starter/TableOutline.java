package org.sojourn.starter;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Spelling;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Cells;
import org.sojourn.starter.ColumnSurvey.Shape;

/** Where a table keeps its ages, years and amounts. */
final class TableOutline {
    private static final List<ColumnMeaning> FOLLOW_UP = List.of(
            ColumnMeaning.EXIT_DATE,
            ColumnMeaning.DEATH_DATE,
            ColumnMeaning.FOLLOW_UP_DAYS,
            ColumnMeaning.FOLLOW_UP_MONTHS,
            ColumnMeaning.FOLLOW_UP_YEARS,
            ColumnMeaning.DAYS_TO_DEATH,
            ColumnMeaning.DURATION);

    private final TableSurvey table;
    private final Map<ColumnMeaning, ColumnSurvey> columns = new EnumMap<>(ColumnMeaning.class);
    private final List<WideColumns> wide;

    TableOutline(TableSurvey table) {
        this.table = table;
        for (ColumnMeaning meaning : ColumnMeaning.values()) {
            meaning.among(table.columns()).stream().findFirst().ifPresent(column -> columns.put(meaning, column));
        }
        if (!has(ColumnMeaning.YEAR) && !has(ColumnMeaning.DIAGNOSIS_DATE)) {
            takeSole(ColumnMeaning.YEAR, column -> column.mostly(Shape.YEAR) && Cells.years(column.name()) == null);
        }
        if (!hasAges()) {
            takeSole(ColumnMeaning.AGE, column -> column.mostly(Shape.AGE) && !column.mostly(Shape.NUMBER));
        }
        List<ColumnSurvey> rest = table.columns().stream()
                .filter(column -> !column.equals(get(ColumnMeaning.AGE)))
                .toList();
        wide = WideColumns.find(rest, hasAges(), has(ColumnMeaning.YEAR) || has(ColumnMeaning.DIAGNOSIS_DATE));
    }

    private void takeSole(ColumnMeaning meaning, Predicate<ColumnSurvey> fits) {
        List<ColumnSurvey> fitting = unnamed().stream().filter(fits).toList();
        if (fitting.size() == 1) {
            columns.put(meaning, fitting.get(0));
        }
    }

    TableSurvey table() {
        return table;
    }

    @Nullable
    ColumnSurvey get(ColumnMeaning meaning) {
        return columns.get(meaning);
    }

    boolean has(ColumnMeaning meaning) {
        return columns.containsKey(meaning);
    }

    boolean hasAges() {
        return has(ColumnMeaning.AGE) || has(ColumnMeaning.BIRTH_YEAR) || has(ColumnMeaning.BIRTH_DATE);
    }

    boolean hasRisks() {
        return has(ColumnMeaning.RATE) || has(ColumnMeaning.SURVIVAL) || has(ColumnMeaning.Q);
    }

    boolean hasFollowUp() {
        return FOLLOW_UP.stream().anyMatch(this::has) || (has(ColumnMeaning.STATUS) && hasUnnamedDates());
    }

    boolean hasUnnamedDates() {
        return unnamed().stream().anyMatch(column -> column.mostly(Shape.DATE) && !column.mostly(Shape.YEAR));
    }

    /** The columns whose meaning is not known. */
    List<ColumnSurvey> unnamed() {
        return table.columns().stream()
                .filter(column -> !columns.containsValue(column))
                .toList();
    }

    /** The sets of columns that may hold the amounts: those named as {@code amount}, or else all but rates. */
    List<WideColumns> wide(ColumnMeaning amount) {
        List<WideColumns> named =
                wide.stream().filter(group -> group.isNamed(amount)).toList();
        return named.isEmpty()
                ? wide.stream()
                        .filter(group -> amount == ColumnMeaning.RATE || !group.isOfRates())
                        .toList()
                : named;
    }

    List<ColumnSurvey> wideColumns() {
        return wide.stream().flatMap(group -> group.columns().stream()).toList();
    }

    /** The name of the column, or of the columns across, that holds such an amount; empty if none does. */
    Optional<String> nameOf(ColumnMeaning amount) {
        return Optional.ofNullable(get(amount))
                .map(ColumnSurvey::quotedName)
                .or(() -> wide.stream()
                        .filter(group -> group.isNamed(amount))
                        .map(group -> Yaml.text(group.pattern()))
                        .findFirst());
    }

    /** The columns that hold amounts of some kind by age and year, if the table is such. */
    List<ColumnSurvey> amounts() {
        for (ColumnMeaning amount : List.of(ColumnMeaning.CASES, ColumnMeaning.PERSON_YEARS, ColumnMeaning.COUNT)) {
            if (has(amount)) {
                return List.of(Objects.requireNonNull(get(amount)));
            }
        }
        if (!wide.isEmpty()) {
            return wide(ColumnMeaning.COUNT).stream()
                    .flatMap(group -> group.columns().stream())
                    .toList();
        }
        if (has(ColumnMeaning.DEATHS) || hasRisks()) {
            return List.of();
        }
        List<ColumnSurvey> numbers = unnamed().stream()
                .filter(column -> column.mostly(Shape.NUMBER) && !column.hasLabels())
                .toList();
        List<ColumnSurvey> key = table.columns().stream()
                .filter(column -> !numbers.contains(column))
                .toList();
        return has(ColumnMeaning.AGE)
                        && !has(ColumnMeaning.ID)
                        && !hasFollowUp()
                        && table.distinctRows(key) == table.sample().size()
                ? numbers
                : List.of();
    }

    /** The years and periods as they are written, in the rows or across the columns. */
    List<String> yearLabels() {
        ColumnSurvey year = get(ColumnMeaning.YEAR);
        return year != null
                ? year.levels()
                : wide.stream()
                        .filter(group -> !group.ofAges())
                        .flatMap(group -> group.labels().stream())
                        .toList();
    }

    /** Tables with the same of these can be stacked. */
    Set<String> namesOfRows() {
        Set<ColumnSurvey> across = Set.copyOf(wideColumns());
        return table.columns().stream()
                .filter(column -> !across.contains(column))
                .map(column -> Spelling.plain(column.name()))
                .collect(Collectors.toSet());
    }
}
