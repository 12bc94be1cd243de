package org.sojourn.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sojourn.stats.Estimate;

/**
 * The one definition of a table: typed rows, and the columns that they give in full precision. What readers see is a
 * {@link #view} of the same rows, so that no two forms can disagree.
 */
public final class Tidy<R> {
    private final String name;
    private final String title;
    private final List<R> rows;
    private final List<Column<R>> columns = new ArrayList<>();

    private record Column<R>(String name, Function<R, DataTable.Value> value) {}

    public Tidy(String name, String title, List<R> rows) {
        this.name = name;
        this.title = title;
        this.rows = List.copyOf(rows);
    }

    /** A column that helps to tell the rows apart. A number stays a number; anything else is written as text. */
    public Tidy<R> key(String column, Function<R, ?> key) {
        return add(column, row -> {
            Object value = key.apply(row);
            return value instanceof Number number ? numeric(number.doubleValue()) : text(value.toString());
        });
    }

    /** A column of words that is no key. */
    public Tidy<R> text(String column, Function<R, String> text) {
        return add(column, row -> text(text.apply(row)));
    }

    /** A modelled number or a denominator; NaN leaves the cell empty. */
    public Tidy<R> number(String column, ToDoubleFunction<R> number) {
        return add(column, row -> numeric(number.applyAsDouble(row)));
    }

    /** An observed count of people. */
    public Tidy<R> count(String column, ToDoubleFunction<R> count) {
        return number(column, count);
    }

    /** Three columns: the name, and the name with _lower and _upper; or estimate, lower and upper. */
    public Tidy<R> estimate(String column, Function<R, Estimate> estimate) {
        String prefix = column.equals("estimate") ? "" : column + "_";
        return number(column, row -> estimate.apply(row).value())
                .number(prefix + "lower", row -> estimate.apply(row).lower())
                .number(prefix + "upper", row -> estimate.apply(row).upper());
    }

    private Tidy<R> add(String column, Function<R, DataTable.Value> value) {
        columns.add(new Column<>(column, value));
        return this;
    }

    private static DataTable.Value numeric(double number) {
        // Adding zero turns -0 into 0.
        return Double.isFinite(number) ? new DataTable.Numeric(number + 0.0) : new DataTable.Empty();
    }

    private static DataTable.Value text(String text) {
        return text.isEmpty() ? new DataTable.Empty() : new DataTable.Text(text);
    }

    public String name() {
        return name;
    }

    /** The rows that findings and figures may draw on. */
    public Stream<R> shown() {
        return rows.stream();
    }

    List<R> rows() {
        return rows;
    }

    public TableView<R> view(String viewTitle, String caption) {
        return new TableView<>(this, viewTitle, caption);
    }

    public DataTable data() {
        return new DataTable(
                name,
                title,
                columns.stream().map(Column::name).toList(),
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> column.value().apply(row))
                                .toList())
                        .toList());
    }
}
