package org.sojourn;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sojourn.document.DataTable;
import org.sojourn.document.Tidy;

/**
 * One of a run's tidy tables, with the columns and full precision of its CSV file, and without what that file hides.
 * Naming a column that the table lacks throws {@link IllegalArgumentException}.
 */
public final class ResultTable {
    private static final String HIDDEN = "hidden";

    private final DataTable data;
    private final List<List<DataTable.Value>> kept;

    ResultTable(DataTable data) {
        this(data, data.rows());
    }

    private ResultTable(DataTable data, List<List<DataTable.Value>> kept) {
        this.data = data;
        this.kept = kept;
    }

    /** A value with the limits of its interval, where it has them. */
    public record Estimate(double value, OptionalDouble lower, OptionalDouble upper) {}

    /** The file's name without its extension, such as {@code relative-risks}. */
    public String name() {
        return data.name();
    }

    public String title() {
        return data.title();
    }

    public List<String> columns() {
        return data.columns();
    }

    public List<Row> rows() {
        return kept.stream().map(Row::new).toList();
    }

    /** The rows whose {@link Row#text} in a column is exactly this. */
    public ResultTable where(String column, String text) {
        int place = placeOf(column);
        return new ResultTable(
                data,
                kept.stream()
                        .filter(cells -> Tidy.written(cells.get(place)).equals(text))
                        .toList());
    }

    /** The rows with a number in a column, also where it is a label, as a period of screening is. */
    public ResultTable where(String column, double number) {
        return where(column, Tidy.written(new DataTable.Numeric(number)));
    }

    /**
     * The one row that is left.
     *
     * @throws IllegalStateException if there are none or several
     */
    public Row only() {
        if (kept.size() != 1) {
            throw new IllegalStateException("Expected one row of " + name() + ", but there are " + kept.size());
        }
        return new Row(kept.get(0));
    }

    private int placeOf(String column) {
        int place = columns().indexOf(column);
        if (place < 0) {
            throw new IllegalArgumentException(name() + " has no column " + column + ", only " + columns());
        }
        return place;
    }

    /** One row's values, by the name of their column. */
    public final class Row {
        private final List<DataTable.Value> cells;

        private Row(List<DataTable.Value> cells) {
            this.cells = cells;
        }

        /** Any cell as text; empty where it has no value or is hidden. */
        public String text(String column) {
            return Tidy.written(cells.get(placeOf(column)));
        }

        /**
         * Empty where there is no value or it is hidden.
         *
         * @throws IllegalArgumentException if the cell holds text
         */
        public OptionalDouble number(String column) {
            DataTable.Value cell = cells.get(placeOf(column));
            if (cell instanceof DataTable.Text text) {
                throw new IllegalArgumentException(column + " of " + name() + " holds the text " + text.text());
            }
            return cell instanceof DataTable.Numeric numeric
                    ? OptionalDouble.of(numeric.number())
                    : OptionalDouble.empty();
        }

        /** A column with its {@code _lower} and {@code _upper}; or {@code estimate} with {@code lower} and {@code upper}. */
        public Optional<Estimate> estimate(String column) {
            String prefix = column.equals("estimate") ? "" : column + "_";
            OptionalDouble value = number(column);
            OptionalDouble lower = number(prefix + "lower");
            OptionalDouble upper = number(prefix + "upper");
            return value.isEmpty() ? Optional.empty() : Optional.of(new Estimate(value.getAsDouble(), lower, upper));
        }

        /** Whether a cell is empty to protect small counts, rather than for want of an estimate. */
        public boolean isHidden(String column) {
            DataTable.Value cell = cells.get(placeOf(column));
            return cell instanceof DataTable.Hidden
                    || (cell instanceof DataTable.Empty
                            && columns().contains(HIDDEN)
                            && text(HIDDEN).equals("true"));
        }

        @Override
        public String toString() {
            return cells.stream().map(Tidy::written).toList().toString();
        }
    }
}
