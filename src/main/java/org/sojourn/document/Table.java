package org.sojourn.document;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table as readers see it.
 *
 * @param title a few words, after "Table 3"
 * @param caption what to see in it, and its units
 * @param source the name of the tidy table that it is a view of
 * @param ofUnits whether each row but a total is headed by the name of a unit, which the web page can pick out
 * @param scenarios the index of the scenario that a row's heading stands for, where its words do not tell
 * @param chooser follows the table on the web page
 */
public record Table(
        String title,
        String caption,
        List<Column> columns,
        List<Row> rows,
        List<String> footnotes,
        String source,
        boolean ofUnits,
        Map<String, Integer> scenarios,
        @Nullable Chooser chooser)
        implements Block {
    public Table(
            String title, String caption, List<Column> columns, List<Row> rows, List<String> footnotes, String source) {
        this(title, caption, columns, rows, footnotes, source, false, Map.of(), null);
    }

    /**
     * A column's header.
     *
     * @param group a header above neighbouring columns of the same group, or empty
     * @param numeric whether the cells are numbers, which line up on their decimal points
     */
    public record Column(String group, String label, boolean numeric) {}

    /** A row, whose first cell is its header. */
    public record Row(RowKind kind, List<Cell> cells) {}

    /** How a row is set. */
    public enum RowKind {
        BODY,
        /** One cell across the table, naming the rows below it. */
        GROUP,
        TOTAL
    }

    /**
     * A cell.
     *
     * @param detail quieter text beside or under the value, such as "(1.57–2.44)", or empty
     */
    public record Cell(String text, String detail) {
        public static Cell of(String text) {
            return new Cell(text, "");
        }
    }
}
