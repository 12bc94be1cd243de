package org.sojourn.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the {@code data} section.
 *
 * @param parts the files or sheets, which are stacked where there are several
 * @param where for some of the file's own columns, the values of the rows to keep
 * @param columns the file's name for each of our columns that it calls otherwise
 * @param firstOf for a name in {@code columns} that stands for a list, the file's columns in that list
 * @param codes for some of our columns, what the file's values stand for
 * @param whereNot for some of the file's own columns, the values of the rows to leave out
 * @param missing for some of the file's own columns, further values that mean missing
 * @param by the further columns by which a life table is divided
 */
public record DataSource(
        DataKind kind,
        List<Part> parts,
        Map<String, Codes> where,
        Map<String, String> columns,
        Map<String, List<String>> firstOf,
        Map<String, Codes> codes,
        Map<String, Codes> whereNot,
        Map<String, Codes> missing,
        @Nullable Across across,
        List<String> by) {

    /**
     * One table.
     *
     * @param file the path as the configuration gives it
     * @param path where that leads from the configuration's folder
     */
    public record Part(String file, Path path, FileForm form) {}

    /** Amounts in the columns named {@code before}, a value of our {@code column}, and {@code after}. */
    public record Across(String column, String before, String after) {}

    public List<String> files() {
        return parts.stream().map(Part::file).distinct().toList();
    }

    /** What to call the entry's files in a sentence. */
    public String file() {
        return String.join(" + ", files());
    }

    /** The parts differ in their sheet alone. */
    public FileForm form() {
        return parts.get(0).form();
    }
}
