package org.sojourn.render.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Table;
import org.sojourn.text.Wording;

/**
 * A numbered table, set to fit the page.
 *
 * @param style its type size
 * @param minimumWidth below this CSS width it scrolls rather than squeezes
 * @param stacked whether details sit under their values rather than beside them
 * @param sparse whether rules lead the eye along its rows
 * @param widths each column's style
 * @param labels the lower row of headers
 * @param groups the upper row of headers; empty when no column has a group
 * @param bodies the rows, split before each group's heading
 */
public record TableLayout(
        String id,
        int number,
        Table table,
        String style,
        String minimumWidth,
        boolean stacked,
        boolean sparse,
        List<String> widths,
        List<CellView> labels,
        List<Group> groups,
        List<Body> bodies,
        Wording wording) {
    /** A header above neighbouring columns; its label is empty above columns that have none. */
    public record Group(String label, int span) {}

    /** Rows under one heading, which may be empty. */
    public record Body(String heading, List<RowView> rows) {}

    /** A row, with its CSS classes. */
    public record RowView(String classes, CellView header, List<CellView> values) {}

    /**
     * A cell.
     *
     * @param textStyle the padding that brings its decimal point into line, if it needs any
     * @param detailStyle the same for its detail
     */
    public record CellView(
            String text,
            String detail,
            boolean numeric,
            @Nullable String textStyle,
            @Nullable String detailStyle) {
        private static final int SHORT_LABEL = 12;

        /** A browser would otherwise break a label such as "A: 50–59" inside its range. */
        public boolean fitsOneLine() {
            return text.length() <= SHORT_LABEL;
        }

        public boolean hasDetail() {
            return !detail.isEmpty();
        }
    }

    static TableLayout of(Table table, int number, Wording wording) {
        List<ColumnMeasure> columns = IntStream.range(0, table.columns().size())
                .mapToObj(i -> ColumnMeasure.of(table, i, wording))
                .toList();
        List<Group> groups = groups(table.columns());
        TableFit fit = TableFit.of(columns, groups);
        return new TableLayout(
                "table-" + number,
                number,
                table,
                "font-size:" + css(fit.scale(), "em"),
                "min-width:" + css(fit.leastWidth(), "em"),
                fit.stacked(),
                fit.sparse(),
                Arrays.stream(fit.shares())
                        .mapToObj(share -> "width:" + css(100 * share, "%"))
                        .toList(),
                IntStream.range(0, columns.size())
                        .mapToObj(i -> label(table.columns().get(i).label(), columns.get(i), fit.stacked()))
                        .toList(),
                groups.stream().allMatch(group -> group.label().isEmpty()) ? List.of() : groups,
                bodies(table, columns, fit.stacked()),
                wording);
    }

    private static List<Group> groups(List<Table.Column> columns) {
        List<Group> groups = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= columns.size(); i++) {
            if (i == columns.size()
                    || !columns.get(i).group().equals(columns.get(start).group())) {
                groups.add(new Group(columns.get(start).group(), i - start));
                start = i;
            }
        }
        return groups;
    }

    private static List<Body> bodies(Table table, List<ColumnMeasure> columns, boolean stacked) {
        List<Body> bodies = new ArrayList<>();
        for (int r = 0; r < table.rows().size(); r++) {
            Table.Row row = table.rows().get(r);
            if (row.kind() == Table.RowKind.GROUP) {
                Table.Cell cell = ColumnMeasure.cell(row, 0);
                bodies.add(new Body((cell.text() + " " + cell.detail()).strip(), new ArrayList<>()));
                continue;
            }
            if (bodies.isEmpty()) {
                bodies.add(new Body("", new ArrayList<>()));
            }
            Body body = bodies.get(bodies.size() - 1);
            List<CellView> cells = IntStream.range(0, columns.size())
                    .mapToObj(i -> cell(ColumnMeasure.cell(row, i), columns.get(i), stacked))
                    .toList();
            String classes = (row.kind() == Table.RowKind.TOTAL ? "total " : "")
                    + (body.heading().isEmpty() ? "" : "member ")
                    + (r == table.rows().size() - 1 ? "last" : "");
            body.rows().add(new RowView(classes.strip(), cells.get(0), cells.subList(1, cells.size())));
        }
        return bodies;
    }

    private static CellView label(String label, ColumnMeasure column, boolean stacked) {
        return new CellView(label, "", column.numeric(), padding(column.padAfterHeader(stacked)), null);
    }

    private static CellView cell(Table.Cell cell, ColumnMeasure column, boolean stacked) {
        if (!column.numeric()) {
            return new CellView(cell.text(), cell.detail(), false, null, null);
        }
        double afterText = column.padAfter(cell.text());
        double afterDetail = stacked ? 0 : column.detailWidth() - ColumnMeasure.detailWidth(cell.detail());
        return cell.detail().isEmpty()
                ? new CellView(cell.text(), "", true, padding(afterText + afterDetail), null)
                : new CellView(
                        cell.text(),
                        cell.detail(),
                        true,
                        padding(afterText),
                        padding(afterDetail / ColumnMeasure.DETAIL_SIZE));
    }

    private static @Nullable String padding(double ems) {
        return ems < 0.02 ? null : "padding-right:" + css(ems, "em");
    }

    private static String css(double value, String unit) {
        return Math.floor(value * 100 + 1e-6) / 100 + unit;
    }
}
