package org.sojourn.config;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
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

/** Reads {@code data}: for each kind, a path or a section that says how to read the file. */
final class DataKeys {
    private static final Map<String, List<String>> OUR_VALUES =
            Map.of("status", Setting.wordsFor(Status.class), "sex", Setting.wordsFor(Sex.class));

    private DataKeys() {}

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
        Setting file = entry.get("file").required("Give the file's path.");
        Map<String, Codes> where = where(entry.get("where"), false);
        Map<String, String> columns = new LinkedHashMap<>();
        Map<String, List<String>> firstOf = new LinkedHashMap<>();
        for (String column : kind.columns()) {
            List<String> theirs = texts(entry.get("columns").get(column));
            if (!theirs.isEmpty()) {
                columns.put(column, String.join(" or ", theirs));
            }
            if (theirs.size() > 1) {
                firstOf.put(String.join(" or ", theirs), theirs);
            }
        }
        Map<String, Codes> codes = codes(kind, entry.get("codes"));
        return new DataSource(
                kind,
                parts(file, configuration, forms(kind, entry)),
                where,
                Collections.unmodifiableMap(columns),
                Collections.unmodifiableMap(firstOf),
                codes,
                where(entry.get("where"), true),
                missing(entry.get("missing")),
                across(kind, entry),
                kind == DataKind.LIFE_TABLE ? texts(entry.get("by")) : List.of());
    }

    /** One text, or a list of different ones. */
    private static List<String> texts(Setting listed) {
        Set<String> texts = new LinkedHashSet<>();
        for (Setting item : listed.atMost(Limits.PARTS, "items").atLeastOneItem()) {
            String text = item.text();
            if (text != null && !texts.add(text)) {
                item.reject("lists \"" + text + "\" twice. Keep one.");
            }
        }
        return List.copyOf(texts);
    }

    /** Each sheet of each file. */
    private static List<DataSource.Part> parts(Setting files, Path configuration, List<FileForm> sheets) {
        List<DataSource.Part> parts = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        List<Setting> listed =
                files.atMost(Limits.PARTS / sheets.size(), "files").atLeastOneItem();
        for (Setting file : listed.isEmpty() ? List.of(files) : listed) {
            Path path = file.value("a file's path", written -> resolve(configuration, written));
            if (path != null && !seen.add(path.normalize())) {
                file.reject("lists \"" + file.text("") + "\" twice, which would count its rows twice. Keep one.");
            }
            sheets.forEach(form -> parts.add(
                    new DataSource.Part(file.text(""), Objects.requireNonNullElse(path, configuration), form)));
        }
        return List.copyOf(parts);
    }

    /** One for each sheet. */
    private static List<FileForm> forms(DataKind kind, Setting entry) {
        List<String> sheets = texts(entry.get("sheet"));
        String heading = entry.get("heading").text();
        Charset encoding = entry.get("encoding").value("an encoding such as UTF-8 or windows-1250", DataKeys::encoding);
        FileForm.Decimal decimal = entry.get("decimal").choice(FileForm.Decimal.class);
        FileForm.Dates dates = entry.get("dates").choice(FileForm.Dates.class);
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
        for (String column : kind.columns()) {
            if (!List.of("year", "age", "age_at_death").contains(column)) {
                continue;
            }
            Setting pattern = entry.get("across").get(column);
            DataSource.Across across =
                    pattern.value("the columns' name with one * for the " + column + ", such as \"N*\"", written -> {
                        String[] sides = written.split("\\*", -1);
                        return sides.length == 2 ? new DataSource.Across(column, sides[0], sides[1]) : null;
                    });
            if (across != null && found != null) {
                pattern.reject(
                        "is given beside " + found.column() + ", but only one thing can run across the columns.");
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
        for (String column : kind.columns()) {
            if (kind.mayHaveTwoDigitYears(column)) {
                Setting setting = entry.get("twoDigitYears").get(column);
                Range years = setting.years();
                if (years != null && years.size() > 100) {
                    setting.reject("must span at most 100 years, such as 1925-2024.");
                } else if (years != null) {
                    centuries.put(column, years);
                }
            }
        }
        return Collections.unmodifiableMap(centuries);
    }

    private static @Nullable Path resolve(Path configuration, String file) {
        try {
            return file.isEmpty() ? null : configuration.resolveSibling(file);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    private static Map<String, Codes> where(Setting section, boolean negated) {
        Map<String, Codes> where = new LinkedHashMap<>();
        section.entries().forEach((column, values) -> {
            if (values.isSection() == negated) {
                Setting listed = negated ? values.get("not").required("Give the values to leave out.") : values;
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
