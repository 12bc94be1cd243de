package org.sojourn.render.page;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.document.Table;

/** The measures behind a {@link TableLayout}, as numbers, for a format that has no CSS. Distances are in ems. */
public final class TableMeasures {
    private final List<ColumnMeasure> columns;
    private final TableFit fit;

    public TableMeasures(TableLayout layout) {
        Table table = layout.table();
        columns = IntStream.range(0, table.columns().size())
                .mapToObj(i -> ColumnMeasure.of(table, i, layout.wording()))
                .toList();
        fit = TableFit.of(columns, layout.groups());
    }

    /** Of the type, against the usual size for tables. */
    public double scale() {
        return fit.scale();
    }

    /** Of the table's width. */
    public double share(int column) {
        return fit.shares()[column];
    }

    /** The room after a value that brings its decimal mark into line. */
    public double afterValue(int column, String value) {
        return columns.get(column).padAfter(value);
    }

    /** The room after a detail, which may be empty, that makes it as wide as the column's widest. */
    public double afterDetail(int column, String detail) {
        return fit.stacked() ? 0 : columns.get(column).detailWidth() - ColumnMeasure.detailWidth(detail);
    }

    public double afterHeader(int column) {
        return Math.max(0, columns.get(column).padAfterHeader(fit.stacked()));
    }
}
