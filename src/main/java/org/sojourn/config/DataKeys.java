package org.sojourn.config;

import static org.sojourn.text.Message.say;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Sex;
import org.sojourn.registry.Status;

/** Declares and reads {@code data}: for each kind, a path or a section that says how to read the file. */
final class DataKeys {
    static final String NAME = "data";

    private static final Map<String, List<String>> OUR_VALUES = Map.of(
            "status",
            Setting.wordsFor(Status.class),
            "sex",
            Setting.wordsFor(Sex.class),
            "group",
            List.of("invited", "control", "invited_before", "control_before"));
    private static final ValueType<List<String>> NAMES =
            new ValueType<>(new Shape.Items(Shape.Plain.TEXT), DataKeys::texts);

    private static final Key<List<String>> FILE = Key.of(
                    "file",
                    NAMES,
                    "One path, or a list. Several files are read separately and stacked by column name; the column `part` holds each one's name. Their SHA-256 is that of the files joined in order")
            .required();
    private static final Key<Codes> NOT =
            Key.of("not", ValueType.CODES, "The values to leave out").required();
    private static final Key<Setting> WHERE = Key.of(
            "where",
            ValueType.CODES.or(ValueType.section(List.of(NOT))).byName(),
            "By the file's own column names, the values of the rows to keep, or under `not` to leave out. Use it for in situ tumours and cases known only from a death certificate");
    private static final Key<List<String>> SHEET = Key.of(
            "sheet", NAMES, "For a workbook with several tables, the name of one. A list is stacked as files are");
    private static final Key<String> HEADING = Key.of(
            "heading",
            ValueType.TEXT,
            "For years across the columns under several headings, the one to read, such as `Females`");
    private static final Key<Charset> ENCODING = Key.of(
            "encoding",
            ValueType.parsed(Shape.Plain.TEXT, say("config.encoding"), DataKeys::encoding),
            "Such as `windows-1250`. Without it, other encodings are read as Windows-1252, with a notice, or refused");
    private static final Key<FileForm.Decimal> DECIMAL = Key.of(
            "decimal",
            ValueType.choice(FileForm.Decimal.class),
            "`point` or `comma`, for a column whose only marks are as in `1,234` or `1.234`. With `point`, `1,234` is over a thousand");
    private static final Key<FileForm.Dates> DATES = Key.of(
            "dates",
            ValueType.choice(FileForm.Dates.class),
            "`dmy`, `mdy` or `ymd`, for a column with only dates such as `01/02/2003` or `01/02/03`, or with the year first in only some. `excel`, `sas` or `r`, for dates that are bare counts of days: `excel` follows a workbook's 1904 setting, and Stata counts as `sas` does");
    private static final Key<Setting> MISSING = Key.of(
            "missing",
            ValueType.CODES.byName(),
            "By the file's own column names, further values that mean missing: `{size: [999]}`. Here `\"*\"` is only an asterisk");
    private static final Key<List<String>> BY =
            Key.of("by", NAMES, "For a life table, the further columns by which it is divided");

    // Each kind of file has its own columns under these four.
    private static final Key<Setting> COLUMNS = Key.section(
            "columns",
            "Sojourn's name for a column, then the file's. A list, as in `exit_date: [died, last_seen]`, gives the row's first value that is not missing. An unnamed first column is called `column 1`");
    private static final Key<Setting> CODES =
            Key.section("codes", "For a column by Sojourn's name: Sojourn's value, then the file's values");
    private static final Key<Setting> TWO_DIGIT_YEARS = Key.section(
            "twoDigitYears",
            "For dates or years of cases and population without a century, the years that they lie in: `{birth_date: 1900-1999, year: 1950-2049}`");
    private static final Key<Setting> ACROSS = Key.section(
            "across",
            "The columns that hold amounts, with `*` for [the age or year](data.md#ages-or-years-across-the-columns): `{age: \"N*\"}`");

    private DataKeys() {}

    static Key<Setting> section(List<DataKind> kinds) {
        return Key.section(
                NAME, "The data files", kinds.stream().map(DataKeys::entry).toArray(Key<?>[]::new));
    }

    private static Key<Setting> entry(DataKind kind) {
        List<Key<?>> keys = new ArrayList<>(List.of(FILE, WHERE));
        keys.addAll(
                byColumn(COLUMNS, kind.columns(), column -> Key.of(column, NAMES, "The file's name for this column")));
        keys.addAll(byColumn(CODES, kind.columns(), DataKeys::codesKey));
        keys.addAll(List.of(SHEET, HEADING, ENCODING, DECIMAL, DATES));
        keys.addAll(byColumn(
                TWO_DIGIT_YEARS,
                datedColumns(kind),
                column -> Key.of(column, ValueType.YEARS, "At most 100 years, such as 1925-2024")));
        keys.add(MISSING);
        keys.addAll(byColumn(
                ACROSS,
                acrossColumns(kind),
                column -> Key.of(column, ValueType.TEXT, "The columns' name, with one `*`")));
        if (kind == DataKind.LIFE_TABLE) {
            keys.add(BY);
        }
        return Key.of(kind.key(), NAMES.or(ValueType.section(keys)), kind.meaning());
    }

    /** A section with a key for each column; nothing where there are none. */
    private static List<Key<?>> byColumn(Key<Setting> section, List<String> columns, Function<String, Key<?>> key) {
        return columns.isEmpty()
                ? List.of()
                : List.of(Key.of(
                        section.name(),
                        ValueType.section(columns.stream().map(key).toList()),
                        section.meaning()));
    }

    private static Key<?> codesKey(String column) {
        List<String> ours = OUR_VALUES.get(column);
        return Key.of(
                column,
                ours == null
                        ? ValueType.CODES.byName()
                        : ValueType.section(ours.stream()
                                .<Key<?>>map(
                                        value -> Key.of(value, ValueType.CODES, "The file's values that mean this"))
                                .toList()),
                "For each of Sojourn's values, the file's values");
    }

    private static List<String> datedColumns(DataKind kind) {
        return kind.columns().stream().filter(kind::mayHaveTwoDigitYears).toList();
    }

    private static List<String> acrossColumns(DataKind kind) {
        return kind.columns().stream()
                .filter(List.of("year", "age", "age_at_death")::contains)
                .toList();
    }

    static Map<DataKind, DataSource> read(Setting section, Path configuration, List<DataKind> kinds) {
        Map<DataKind, DataSource> sources = new LinkedHashMap<>();
        for (DataKind kind : kinds) {
            Setting entry = section.get(kind.key());
            if (entry.isPresent()) {
                sources.put(kind, source(kind, entry, configuration));
            }
        }
        return Collections.unmodifiableMap(sources);
    }

    private static DataSource source(DataKind kind, Setting entry, Path configuration) {
        if (!entry.isSection()) {
            List<DataSource.Part> parts = parts(entry, configuration, List.of(FileForm.UNSTATED));
            return new DataSource(
                    kind, parts, Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), null, List.of());
        }
        Setting file = entry.get(FILE).required(say("config.givePath"));
        Map<String, Codes> where = where(entry.get(WHERE), false);
        Map<String, String> columns = new LinkedHashMap<>();
        Map<String, List<String>> firstOf = new LinkedHashMap<>();
        for (String column : kind.columns()) {
            List<String> theirs = texts(entry.get(COLUMNS).get(column));
            if (!theirs.isEmpty()) {
                columns.put(column, String.join(" or ", theirs));
            }
            if (theirs.size() > 1) {
                firstOf.put(String.join(" or ", theirs), theirs);
            }
        }
        Map<String, Codes> codes = codes(kind, entry.get(CODES));
        return new DataSource(
                kind,
                parts(file, configuration, forms(kind, entry)),
                where,
                Collections.unmodifiableMap(columns),
                Collections.unmodifiableMap(firstOf),
                codes,
                where(entry.get(WHERE), true),
                missing(entry.get(MISSING)),
                across(kind, entry),
                kind == DataKind.LIFE_TABLE ? entry.read(BY, List.of()) : List.of());
    }

    /** One text, or a list of different ones. */
    private static List<String> texts(Setting listed) {
        Set<String> texts = new LinkedHashSet<>();
        for (Setting item : listed.atMost(Limits.PARTS, say("config.items")).atLeastOneItem()) {
            String text = item.text();
            if (text != null && !texts.add(text)) {
                item.reject(say("config.listedTwice", text));
            }
        }
        return List.copyOf(texts);
    }

    /** Each sheet of each file. */
    private static List<DataSource.Part> parts(Setting files, Path configuration, List<FileForm> sheets) {
        List<DataSource.Part> parts = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        List<Setting> listed =
                files.atMost(Limits.PARTS / sheets.size(), say("config.files")).atLeastOneItem();
        for (Setting file : listed.isEmpty() ? List.of(files) : listed) {
            Path path = file.value(say("config.path"), written -> written.isEmpty() ? null : written) == null
                    ? null
                    : WrittenPath.beside(configuration, file);
            if (path != null && !seen.add(WrittenPath.identity(path))) {
                file.reject(say("config.fileListedTwice", file.text("")));
            }
            sheets.forEach(form -> parts.add(
                    new DataSource.Part(file.text(""), Objects.requireNonNullElse(path, configuration), form)));
        }
        return List.copyOf(parts);
    }

    /** One for each sheet. */
    private static List<FileForm> forms(DataKind kind, Setting entry) {
        List<String> sheets = entry.read(SHEET, List.of());
        String heading = entry.find(HEADING);
        Charset encoding = entry.find(ENCODING);
        FileForm.Decimal decimal = entry.find(DECIMAL);
        FileForm.Dates dates = entry.find(DATES);
        Map<String, Range> centuries = twoDigitYears(kind, entry);
        Function<@Nullable String, FileForm> form =
                sheet -> new FileForm(sheet, heading, encoding, decimal, dates, centuries);
        return sheets.isEmpty()
                ? List.of(form.apply(null))
                : sheets.stream().map(form).toList();
    }

    private static Map<String, Codes> missing(Setting section) {
        Map<String, Codes> missing = new LinkedHashMap<>();
        section.entries()
                .forEach((column, values) ->
                        missing.computeIfAbsent(column, key -> new Codes()).add(values));
        return Collections.unmodifiableMap(missing);
    }

    private static DataSource.@Nullable Across across(DataKind kind, Setting entry) {
        DataSource.Across found = null;
        for (String column : acrossColumns(kind)) {
            Setting pattern = entry.get(ACROSS).get(column);
            DataSource.Across across = pattern.value(say("config.acrossPattern", column), written -> {
                String[] sides = written.split("\\*", -1);
                return sides.length == 2 ? new DataSource.Across(column, sides[0], sides[1]) : null;
            });
            if (across != null && found != null) {
                pattern.reject(say("config.acrossTwice", found.column()));
            }
            found = across == null ? found : across;
        }
        return found;
    }

    private static @Nullable Charset encoding(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static Map<String, Range> twoDigitYears(DataKind kind, Setting entry) {
        Map<String, Range> centuries = new LinkedHashMap<>();
        for (String column : datedColumns(kind)) {
            Setting setting = entry.get(TWO_DIGIT_YEARS).get(column);
            Range years = setting.years();
            if (years != null && years.size() > 100) {
                setting.reject(say("config.overCentury"));
            } else if (years != null) {
                centuries.put(column, years);
            }
        }
        return Collections.unmodifiableMap(centuries);
    }

    private static Map<String, Codes> where(Setting section, boolean negated) {
        Map<String, Codes> where = new LinkedHashMap<>();
        section.entries().forEach((column, values) -> {
            if (values.isSection() == negated) {
                Setting listed = negated ? values.get(NOT).required(say("config.giveValuesLeftOut")) : values;
                where.computeIfAbsent(column, key -> new Codes()).add(listed);
            }
        });
        return Collections.unmodifiableMap(where);
    }

    private static Map<String, Codes> codes(DataKind kind, Setting section) {
        Map<String, Codes> byColumn = new LinkedHashMap<>();
        for (String column : kind.columns()) {
            Setting listed = section.get(column);
            if (listed.isPresent()) {
                Codes codes = new Codes();
                List<String> ours = OUR_VALUES.get(column);
                for (String value : ours == null ? listed.entries().keySet() : ours) {
                    codes.add(listed.get(value), value);
                }
                byColumn.put(column, codes);
            }
        }
        return Collections.unmodifiableMap(byColumn);
    }
}
