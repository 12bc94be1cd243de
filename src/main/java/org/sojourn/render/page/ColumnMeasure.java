package org.sojourn.render.page;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sojourn.document.Table;
import org.sojourn.render.draw.Typeface;
import org.sojourn.text.Wording;

/**
 * The widths of what a column holds, in ems.
 *
 * @param textWidth of the widest value, once decimal points are in line
 * @param tail the room kept after the units digit; zero when values are simply set to the right
 * @param detailWidth of the widest detail, with the space before it
 * @param word of the widest word in the header, or in a cell that may wrap
 * @param header of the header on one line
 * @param padding on both sides together
 * @param thousands the separator, which does not end a number's whole part
 */
record ColumnMeasure(
        boolean numeric,
        double textWidth,
        double tail,
        double detailWidth,
        double word,
        double header,
        double padding,
        String thousands) {
    /** The type size of details, as in common.css. */
    static final double DETAIL_SIZE = 0.9;

    /** A cell's padding, as in common.css, and a little to spare. */
    private static final double PADDING = 1.15;

    private static final double DETAIL_GAP = 0.2;
    private static final double AFTER_NUMBERS = 1.7;
    private static final double INDENT = 0.9;
    private static final double LONGEST_TAIL = 3.6;
    private static final double LONGEST_WORD = 12;

    static ColumnMeasure of(Table table, int index, Wording wording) {
        String thousands = wording.thousandsSeparator();
        Table.Column column = table.columns().get(index);
        List<Table.Cell> cells = table.rows().stream()
                .filter(row -> row.kind() != Table.RowKind.GROUP)
                .map(row -> cell(row, index))
                .toList();
        double indent = index == 0 && cells.size() < table.rows().size() ? INDENT : 0;
        boolean afterNumbers =
                !column.numeric() && index > 0 && table.columns().get(index - 1).numeric();
        double longestTail = column.numeric() ? most(cells, cell -> tail(cell.text(), thousands)) : 0;
        double tail = longestTail > LONGEST_TAIL ? 0 : longestTail;
        double words =
                column.numeric() ? 0 : most(cells, cell -> widestWord(cell.text() + " " + cell.detail())) + indent;
        return new ColumnMeasure(
                column.numeric(),
                indent + most(cells, cell -> Typeface.MEDIUM.width(cell.text()) + pad(cell.text(), tail, thousands)),
                tail,
                most(cells, cell -> detailWidth(cell.detail())),
                Math.max(words, widestWord(column.label())),
                Typeface.MEDIUM.width(column.label()),
                PADDING + (afterNumbers ? AFTER_NUMBERS : 0),
                thousands);
    }

    static Table.Cell cell(Table.Row row, int index) {
        return index < row.cells().size() ? row.cells().get(index) : Table.Cell.of("");
    }

    static double detailWidth(String detail) {
        return detail.isEmpty() ? 0 : DETAIL_SIZE * (DETAIL_GAP + Typeface.REGULAR.width(" " + detail));
    }

    static double widestWord(String text) {
        return Math.min(
                LONGEST_WORD,
                Arrays.stream(text.split(" ", -1))
                        .mapToDouble(Typeface.MEDIUM::width)
                        .max()
                        .orElse(0));
    }

    double padAfter(String text) {
        return pad(text, tail, thousands);
    }

    /** The padding that centres a short header over values with details beside them. */
    double padAfterHeader(boolean stacked) {
        return numeric && !stacked && detailWidth > 0 ? (content(false) - header) / 2 : 0;
    }

    /** The width below which something would overflow. */
    double least(boolean stacked) {
        return padding + Math.max(word, numeric ? content(stacked) : 0);
    }

    /** The width at which words wrap, but not at every one. */
    double comfortable(boolean stacked) {
        double text = numeric ? 0 : Math.min(content(stacked), Math.max(11, Math.min(18, content(stacked) / 2.6)));
        return Math.max(least(stacked), padding + Math.max(text, header / 2.6));
    }

    /** The width at which nothing wraps. */
    double ample(boolean stacked) {
        return Math.max(comfortable(stacked), padding + Math.max(content(stacked), header));
    }

    private double content(boolean stacked) {
        return stacked ? Math.max(textWidth, detailWidth) : textWidth + detailWidth;
    }

    private static double pad(String text, double tail, String thousands) {
        return Math.max(0, tail - tail(text, thousands));
    }

    private static double tail(String text, String thousands) {
        int end = 0;
        for (int at = 0; at < text.length(); at++) {
            if (Character.isDigit(text.charAt(at))) {
                end = at + 1;
            } else if (end > 0 && (at > end || thousands.indexOf(text.charAt(at)) < 0)) {
                break;
            }
        }
        return end > 0 ? Typeface.REGULAR.width(text.substring(end)) : 0;
    }

    private static double most(List<Table.Cell> cells, ToDoubleFunction<Table.Cell> measure) {
        return cells.stream().mapToDouble(measure).max().orElse(0);
    }
}
