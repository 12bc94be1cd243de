package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Spelling;
import org.sojourn.config.Yaml;
import org.sojourn.starter.ColumnSurvey.Shape;
import org.sojourn.text.Text;

/** Writes {@code performance} for a file of counts, or of one row for each invitation. */
final class PerformanceDraft {
    private static final List<ScreeningColumn> CASCADE = List.of(
            ScreeningColumn.INVITED,
            ScreeningColumn.SCREENED,
            ScreeningColumn.POSITIVE,
            ScreeningColumn.ASSESSED,
            ScreeningColumn.CANCERS);

    /** Numbers up to this may be codes. */
    private static final int HIGHEST_CODE = 9;

    private static final int MOST_GROUPS = 12;
    private static final int AGE_BAND = 5;

    private final KeyDraft section;
    private final EntryDraft entry;
    private final TableSurvey table;
    private final boolean holdsCounts;
    private final Set<ColumnSurvey> used = new HashSet<>();

    PerformanceDraft(KeyDraft section, EntryDraft entry) {
        this.section = section;
        this.entry = entry;
        table = entry.table();
        holdsCounts = ScreeningColumn.COUNTS.stream()
                .flatMap(count -> count.among(table).stream())
                .anyMatch(column -> column.mostly(Shape.NUMBER) && column.highest() > HIGHEST_CODE);
    }

    void write() {
        section.explain(say("starter.performance"));
        section.at("preset").ask(say("starter.askPreset"));
        ColumnSurvey unit = writeColumn("unit", ScreeningColumn.UNIT);
        ColumnSurvey period = writeColumn("period", ScreeningColumn.PERIOD);
        writeBreakdowns();
        List<ScreeningColumn> unnamed = writeNamedCounts();
        if (unit == null) {
            askColumn("unit", say("starter.askUnit"), PerformanceDraft::isOfWords);
        }
        if (period == null) {
            askColumn("period", say("starter.askPeriod"), column -> column.mostly(Shape.YEAR));
            if (!free(column -> column.mostly(Shape.DATE)).isEmpty()) {
                section.explain(say("starter.periodFromDates"));
            }
        }
        askCounts(unnamed);
        if (holdsCounts) {
            free(column -> isOfWords(column) && hasFewValues(column))
                    .forEach(column -> SelectionDraft.ask(entry, column, say("starter.addOrBreakDown")));
        }
    }

    private @Nullable ColumnSurvey writeColumn(String key, ScreeningColumn meaning) {
        ColumnSurvey column = meaning.in(table);
        if (column != null) {
            section.at(key).set(column.quotedName(), byName(meaning));
            used.add(column);
        }
        return column;
    }

    private Text byName(ScreeningColumn meaning) {
        return Text.sentences(
                say("starter.columnByName"),
                meaning.among(table).stream()
                        .skip(1)
                        .map(other -> Text.verbatim(other.quotedName()))
                        .reduce((first, next) -> say("starter.eitherColumn", first, next))
                        .map(names -> say("starter.otherColumns", names))
                        .orElse(Text.EMPTY));
    }

    private void askColumn(String key, Text question, Predicate<ColumnSurvey> fits) {
        if (!free(fits).isEmpty()) {
            section.at(key).ask(question, names(free(fits)));
        }
    }

    private void writeBreakdowns() {
        ColumnSurvey ages = entry.column(ColumnMeaning.AGE);
        List<String> by = new ArrayList<>(ages == null ? List.of() : List.of("age"));
        ColumnSurvey deprivation = ScreeningColumn.DEPRIVATION.in(table);
        for (ColumnSurvey column : new ColumnSurvey[] {
            entry.outline().get(ColumnMeaning.SEX), ScreeningColumn.SCREEN.in(table), deprivation
        }) {
            if (column != null && hasFewValues(column)) {
                by.add(column.name());
                used.add(column);
            }
        }
        if (!by.isEmpty()) {
            section.at("by").set(Yaml.list(by), say("starter.breakdowns"));
        }
        if (ages != null && ages.mostly(Shape.NUMBER) && ages.levels().size() > MOST_GROUPS) {
            List<String> bands = IntStream.rangeClosed((int) ages.lowest() / AGE_BAND, (int) ages.highest() / AGE_BAND)
                    .mapToObj(band -> AGE_BAND * band + "-" + (AGE_BAND * (band + 1) - 1))
                    .toList();
            section.at("levels").at("age").set(Yaml.list(bands), say("starter.ageBands"));
        }
        if (deprivation != null && used.contains(deprivation)) {
            section.at("levels").at(deprivation.name()).ask(say("starter.askDeprivationOrder"), deprivation.found());
            section.at("deprivation").set(deprivation.quotedName(), say("starter.columnByName"));
        }
    }

    /** Gives the counts that remain to be asked about. */
    private List<ScreeningColumn> writeNamedCounts() {
        List<ScreeningColumn> open = new ArrayList<>();
        List<ColumnSurvey> added = new ArrayList<>();
        for (ScreeningColumn count : ScreeningColumn.COUNTS) {
            ColumnSurvey column = count.in(table);
            if (column != null && canBeAddedUp(column)) {
                added.add(column);
                boolean ours = Spelling.plain(column.name()).equals(Spelling.plain(count.key()));
                section.at("counts").at(count.key()).set(column.quotedName(), ours ? Text.EMPTY : byName(count));
            } else if (column != null || CASCADE.contains(count)) {
                open.add(count);
            }
        }
        used.addAll(added);
        FormsDraft.writeNumbers(entry, added);
        return open;
    }

    /** Beside a column that says how many people a row stands for, yes and no must be tested and not added. */
    private boolean canBeAddedUp(ColumnSurvey column) {
        return holdsCounts
                ? column.mostly(Shape.NUMBER)
                : entry.column(ColumnMeaning.COUNT) == null
                        && column.levels().stream().allMatch(value -> value.matches("(?i)[01]|yes|no|true|false"));
    }

    private void askCounts(List<ScreeningColumn> open) {
        KeyDraft counts = section.at("counts");
        List<ColumnSurvey> rest = free(column -> !holdsCounts || column.mostly(Shape.NUMBER));
        counts.explain(holdsCounts ? say("starter.countsOfColumns") : say("starter.countsOfRows"));
        if (!rest.isEmpty()) {
            counts.explain(say("starter.furtherCounts"), names(rest));
        }
        if (holdsCounts && rest.isEmpty()) {
            return;
        }
        if (!holdsCounts) {
            rest.stream()
                    .filter(column -> column.levels().size() <= MOST_GROUPS)
                    .forEach(column -> counts.explain(say("starter.valuesOf", column.quotedName(), column.found())));
        }
        for (ScreeningColumn count : open) {
            boolean everyRow = count == ScreeningColumn.INVITED && !holdsCounts && count.in(table) == null;
            counts.at(count.key()).ask(everyRow ? say("starter.askEveryRow") : say("starter.askScreeningCount", count));
        }
    }

    private List<ColumnSurvey> free(Predicate<ColumnSurvey> fits) {
        return table.columns().stream()
                .filter(column -> !used.contains(column) && !entry.reads(column) && fits.test(column))
                .toList();
    }

    private static boolean isOfWords(ColumnSurvey column) {
        return column.levels().size() > 1
                && (column.hasLabels() || !(column.mostly(Shape.NUMBER) || column.mostly(Shape.DATE)));
    }

    private static boolean hasFewValues(ColumnSurvey column) {
        return column.levels().size() > 1 && column.levels().size() <= MOST_GROUPS;
    }

    private static Text names(List<ColumnSurvey> columns) {
        return KeyDraft.found(columns.stream().map(ColumnSurvey::quotedName).toList());
    }
}
