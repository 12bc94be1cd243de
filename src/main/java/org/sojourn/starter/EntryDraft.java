package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Spelling;
import org.sojourn.config.Yaml;
import org.sojourn.registry.Range;
import org.sojourn.starter.ColumnSurvey.Shape;
import org.sojourn.text.Text;

/** An entry under {@code data} being written, and what the study needs to know of its table. */
final class EntryDraft {
    /** What the follow-up of cases tells. */
    enum FollowUp {
        NONE,
        DEATHS,
        CAUSES
    }

    private final KeyDraft draft;
    private final TableOutline outline;
    private final TwoDigitYears centuries;
    private final Map<String, ColumnSurvey> read = new HashMap<>();
    private final List<Range> periods = new ArrayList<>();
    private final List<ColumnSurvey> strata = new ArrayList<>();
    private @Nullable WideColumns across;
    private FollowUp followUp = FollowUp.NONE;
    private boolean yearsDependOnAnswer;

    EntryDraft(KeyDraft draft, TableOutline outline, TwoDigitYears centuries) {
        this.draft = draft;
        this.outline = outline;
        this.centuries = centuries;
    }

    KeyDraft at(String key) {
        return draft.at(key);
    }

    boolean has(String key) {
        return draft.has(key);
    }

    TableOutline outline() {
        return outline;
    }

    TableSurvey table() {
        return outline.table();
    }

    /** The column that is read under one of our names. */
    @Nullable
    ColumnSurvey column(ColumnMeaning meaning) {
        return read.get(meaning.key());
    }

    boolean reads(ColumnSurvey column) {
        return read.containsValue(column);
    }

    /** Reads the first of these that the table has, and says whether there was one. */
    boolean readFirst(ColumnMeaning... alternatives) {
        for (ColumnMeaning meaning : alternatives) {
            if (outline.has(meaning)) {
                readAs(meaning.key(), meaning);
                return true;
            }
        }
        return false;
    }

    void readAs(String ours, ColumnMeaning meaning) {
        ColumnSurvey column = Objects.requireNonNull(outline.get(meaning));
        read.put(ours, column);
        if (!Spelling.plain(column.name()).equals(Spelling.plain(ours))) {
            List<Text> others = meaning.among(table().columns()).stream()
                    .skip(1)
                    .map(other -> Text.verbatim(other.quotedName()))
                    .toList();
            at("columns")
                    .at(ours)
                    .set(
                            column.quotedName(),
                            meaning.isNamed(column.name())
                                    ? say("starter.columnByName")
                                    : say("starter.columnByValues"),
                            others.stream()
                                    .reduce((first, next) -> say("starter.eitherColumn", first, next))
                                    .map(names -> say("starter.otherColumns", names))
                                    .orElse(Text.EMPTY));
        }
        FormsDraft.writeNumbers(this, List.of(column));
    }

    void askColumn(String ours, Text question, Predicate<ColumnSurvey> fits) {
        List<ColumnSurvey> free =
                table().columns().stream().filter(column -> !reads(column)).toList();
        List<ColumnSurvey> fitting = free.stream().filter(fits).toList();
        at("columns")
                .at(ours)
                .ask(
                        question,
                        KeyDraft.found((fitting.isEmpty() ? free : fitting)
                                .stream().map(ColumnSurvey::quotedName).toList()));
    }

    /** Reads the years from their column, from the names of columns or from the names of the stacked tables. */
    void readYears() {
        List<String> labels = outline.yearLabels();
        if (!readFirst(ColumnMeaning.YEAR) && labels.isEmpty()) {
            readYearsOfParts();
            return;
        }
        labels.stream().map(centuries::read).filter(Objects::nonNull).forEach(periods::add);
        Range years = years();
        if (labels.stream().anyMatch(TwoDigitYears::matches) && years != null) {
            at("twoDigitYears").at("year").set(centuries.century(), say("starter.century", years));
        }
    }

    private void readYearsOfParts() {
        Map<Integer, List<String>> parts = new TreeMap<>();
        for (TablePlace place : table().places()) {
            Integer year = place.year();
            if (year == null || table().places().size() == 1) {
                askColumn("year", say("starter.askYear"), column -> column.mostly(Shape.YEAR));
                return;
            }
            parts.computeIfAbsent(year, absent -> new ArrayList<>()).add(place.partIn(table().places()));
        }
        read.put("year", Objects.requireNonNull(table().column(TableSurvey.PART)));
        at("columns").at("year").set(TableSurvey.PART, say("starter.yearByTableName"));
        parts.forEach((year, names) -> {
            at("codes").at("year").at(year.toString()).set(Yaml.list(names));
            periods.add(Range.of(year));
        });
    }

    void readAges(ColumnMeaning... alternatives) {
        if (!readFirst(alternatives) && (across == null || !across.ofAges())) {
            askColumn(
                    "age",
                    say("starter.askAge"),
                    column -> column.mostly(Shape.AGE) || column.mostly(Shape.YEAR) || column.mostly(Shape.DATE));
        }
    }

    /** Reads amounts that run across the columns, and says whether they do. */
    boolean readAcross(ColumnMeaning amount) {
        List<WideColumns> groups = outline.wide(amount);
        if (groups.isEmpty() || outline.has(amount)) {
            return false;
        }
        WideColumns first = groups.get(0);
        across = first;
        String key = first.ofAges() ? "age" : "year";
        boolean singleYears = !first.ofAges() && first.labels().stream().allMatch(label -> label.matches("\\d{4}"));
        if (groups.size() > 1
                && singleYears
                && groups.stream().noneMatch(group -> group.prefix().isBlank())) {
            at("heading")
                    .ask(
                            say("starter.askHeading"),
                            KeyDraft.found(groups.stream()
                                    .map(group -> Yaml.text(group.prefix().strip()))
                                    .distinct()
                                    .toList()));
        } else if (groups.size() > 1) {
            at("across")
                    .at(key)
                    .ask(
                            say("starter.askAcross", key),
                            KeyDraft.found(groups.stream()
                                    .map(group -> Yaml.text(group.pattern()))
                                    .toList()));
        } else if (!singleYears || !first.pattern().equals("*")) {
            at("across")
                    .at(key)
                    .set(
                            Yaml.text(first.pattern()),
                            say(
                                    "starter.acrossByNames",
                                    first.columns().get(0).quotedName(),
                                    first.columns()
                                            .get(first.columns().size() - 1)
                                            .quotedName()));
        }
        FormsDraft.writeNumbers(this, first.columns());
        return true;
    }

    @Nullable
    WideColumns across() {
        return across;
    }

    void addYears(Range years) {
        years.values().forEach(year -> periods.add(Range.of(year)));
    }

    /** From the first year to the last; null where that is not known. */
    @Nullable
    Range years() {
        return span(periods);
    }

    static @Nullable Range span(Collection<Range> ranges) {
        return ranges.stream()
                .reduce((a, b) -> new Range(Math.min(a.from(), b.from()), Math.max(a.to(), b.to())))
                .orElse(null);
    }

    /** The years that the sample has for each value of a column. */
    Map<String, Range> yearsBy(ColumnSurvey column) {
        Map<String, Range> years = new HashMap<>();
        ColumnSurvey year = column(ColumnMeaning.YEAR);
        for (List<String> row : table().sample()) {
            Range period = year == null ? null : centuries.read(year.in(row));
            if (period != null) {
                years.merge(column.in(row), period, (a, b) -> Objects.requireNonNull(span(List.of(a, b))));
            }
        }
        return years;
    }

    void noteYearsDependOnAnswer() {
        yearsDependOnAnswer = true;
    }

    boolean yearsDependOnAnswer() {
        return yearsDependOnAnswer;
    }

    FollowUp followUp() {
        return followUp;
    }

    void noteFollowUp(FollowUp found) {
        followUp = found;
    }

    /** The cases' columns by which a life table is further divided. */
    List<ColumnSurvey> strata() {
        return strata;
    }
}
