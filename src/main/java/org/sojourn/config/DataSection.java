package org.sojourn.config;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Sex;
import org.sojourn.registry.Status;

/** Reads {@code data}: for each kind, a path or a section that says how to read the file. */
final class DataSection {
    private static final Map<String, List<String>> OUR_VALUES =
            Map.of("status", Setting.wordsFor(Status.class), "sex", Setting.wordsFor(Sex.class));

    private DataSection() {}

    static Map<DataKind, DataSource> read(Setting section, Path configuration) {
        Map<DataKind, DataSource> sources = new EnumMap<>(DataKind.class);
        for (DataKind kind : DataKind.values()) {
            Setting entry = section.get(kind.key());
            if (entry.isPresent()) {
                sources.put(kind, source(kind, entry, configuration));
            }
        }
        return Collections.unmodifiableMap(sources);
    }

    private static DataSource source(DataKind kind, Setting entry, Path configuration) {
        Setting file = entry.isSection() ? entry.get("file").required("Give the file's path.") : entry;
        Path path = Objects.requireNonNullElse(
                file.value("a file's path", written -> resolve(configuration, written)), configuration);
        if (!entry.isSection()) {
            return new DataSource(
                    kind, file.text(""), path, Map.of(), Map.of(), Map.of(), Map.of(), FileForm.UNSTATED, List.of());
        }
        return new DataSource(
                kind,
                file.text(""),
                path,
                where(entry.get("where"), false),
                columns(kind, entry.get("columns")),
                codes(kind, entry.get("codes")),
                where(entry.get("where"), true),
                form(kind, entry),
                kind == DataKind.LIFE_TABLE ? texts(entry.get("by")) : List.of());
    }

    private static List<String> texts(Setting listed) {
        return listed.atLeastOneItem().stream().map(item -> item.text("")).toList();
    }

    private static FileForm form(DataKind kind, Setting entry) {
        return new FileForm(
                entry.get("sheet").text(),
                entry.get("heading").text(),
                entry.get("encoding").value("an encoding such as UTF-8 or windows-1250", DataSection::encoding),
                entry.get("decimal").choice(FileForm.Decimal.class),
                entry.get("dates").choice(FileForm.Dates.class),
                twoDigitYears(kind, entry));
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

    private static Map<String, String> columns(DataKind kind, Setting section) {
        Map<String, String> columns = new LinkedHashMap<>();
        for (String column : kind.columns()) {
            String theirs = section.get(column).text();
            if (theirs != null) {
                columns.put(column, theirs);
            }
        }
        return Collections.unmodifiableMap(columns);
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
