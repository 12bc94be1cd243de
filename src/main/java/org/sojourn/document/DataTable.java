package org.sojourn.document;

import java.util.List;

/**
 * A tidy table in full precision, as it goes to CSV and JSON.
 *
 * @param name the file name without extension, such as {@code relative-risks}
 * @param titled whether its sheet in a workbook has a title, and markers in place of empty cells
 */
public record DataTable(String name, String title, List<String> columns, List<List<Value>> rows, boolean titled) {
    public DataTable(String name, String title, List<String> columns, List<List<Value>> rows) {
        this(name, title, columns, rows, false);
    }

    /** One cell. */
    public sealed interface Value {}

    /** A name or label. */
    public record Text(String text) implements Value {}

    /** A finite number. A whole one is written without a decimal point. */
    public record Numeric(double number) implements Value {}

    /** Hidden to protect individuals, in a row that is otherwise shown. */
    public record Hidden() implements Value {}

    /** No estimate. */
    public record Empty() implements Value {}
}
