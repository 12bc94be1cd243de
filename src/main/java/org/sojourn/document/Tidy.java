package org.sojourn.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/**
 * The one definition of a table: typed rows, and the columns that they give in full precision. What readers see is a
 * {@link #view} of the same rows, so that no two forms can disagree.
 */
public final class Tidy<R> {
    private final String name;
    private final String title;
    private final List<R> rows;
    private final List<Column<R>> columns = new ArrayList<>();

    private final List<ToDoubleFunction<R>> counts = new ArrayList<>();
    private final int minimumCount;
    private final Wording wording;
    private final Set<R> hidden = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<R> partlyHidden = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean titled;

    private final List<String> keyColumns = new ArrayList<>();
    private final List<String> countColumns = new ArrayList<>();
    private @Nullable Guard guard;

    /** Has the last word on hiding a row, which it knows by its keys as {@link #written} gives them. */
    public interface Guard {
        boolean hides(List<String> key, BooleanSupplier secret);
    }

    /** An open column stays where its row is hidden. */
    private record Column<R>(String name, boolean open, Function<R, DataTable.Value> value) {}

    /** A row with an observed count above zero and below the wording's minimum is hidden. */
    public Tidy(String name, Text title, List<R> rows, Wording wording) {
        this.wording = wording;
        minimumCount = wording.minimumCount();
        this.name = name;
        this.title = wording.of(title);
        this.rows = List.copyOf(rows);
    }

    /** A column that helps to tell the rows apart. A number stays a number; anything else is written as text. */
    public Tidy<R> key(String column, Function<R, ?> key) {
        keyColumns.add(column);
        return add(column, true, row -> {
            Object value = key.apply(row);
            return value instanceof Number number ? numeric(number.doubleValue()) : text(value.toString());
        });
    }

    /** A column of words that is no key. */
    public Tidy<R> text(String column, Function<R, ?> text) {
        return add(column, true, row -> text(text.apply(row).toString()));
    }

    /** A number that tells nothing of any count, such as person-years. */
    public Tidy<R> open(String column, ToDoubleFunction<R> number) {
        return add(column, true, row -> numeric(number.applyAsDouble(row)));
    }

    /** Hides all but the keys and open columns of some rows, in every form of the table and from {@link #shown()}. */
    public Tidy<R> hide(Predicate<R> secret) {
        for (R row : rows) {
            if (guard == null ? secret.test(row) : guard.hides(keyOf(row), () -> secret.test(row))) {
                hidden.add(row);
            }
        }
        return this;
    }

    private List<String> keyOf(R row) {
        return columns.stream()
                .filter(column -> keyColumns.contains(column.name()))
                .map(column -> written(column.value().apply(row)))
                .toList();
    }

    /** Marks some columns as hidden in some rows. Views and findings still read the rows, which must lack those values. */
    public Tidy<R> hideIn(Predicate<R> secret, Predicate<String> named) {
        rows.stream().filter(secret).forEach(partlyHidden::add);
        columns.replaceAll(column -> named.test(column.name())
                ? new Column<>(
                        column.name(),
                        column.open(),
                        row -> secret.test(row)
                                ? new DataTable.Hidden()
                                : column.value().apply(row))
                : column);
        return this;
    }

    /** Gives its sheet in a workbook a title, and markers in place of empty cells. */
    public Tidy<R> titled() {
        titled = true;
        return this;
    }

    public Tidy<R> guardedBy(Guard rowGuard) {
        guard = rowGuard;
        return this;
    }

    /** A cell as text, with no decimal point in a whole number. */
    public static String written(DataTable.Value value) {
        if (value instanceof DataTable.Numeric numeric) {
            return digits(numeric.number());
        }
        return value instanceof DataTable.Text text ? text.text() : "";
    }

    /** Digits that read back as the same number; a whole number has no decimal point. */
    public static String digits(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : Double.toString(number);
    }

    public List<String> keyColumns() {
        return List.copyOf(keyColumns);
    }

    public List<String> countColumns() {
        return List.copyOf(countColumns);
    }

    public boolean hides(R row) {
        return hidden.contains(row);
    }

    public boolean showsCountBelow(int size) {
        return shown().anyMatch(row -> hasCountBelow(row, size));
    }

    private boolean hasCountBelow(R row, int size) {
        return counts.stream()
                .mapToDouble(count -> count.applyAsDouble(row))
                .anyMatch(count -> count > 0 && count < size);
    }

    /** NaN leaves the cell empty. */
    public Tidy<R> number(String column, ToDoubleFunction<R> number) {
        return add(column, false, row -> numeric(number.applyAsDouble(row)));
    }

    /** An observed count of people. */
    public Tidy<R> count(String column, ToDoubleFunction<R> count) {
        counts.add(count);
        countColumns.add(column);
        return number(column, count).hide(row -> hasCountBelow(row, minimumCount));
    }

    /** Three columns: the name, and the name with _lower and _upper; or estimate, lower and upper. */
    public Tidy<R> estimate(String column, Function<R, Estimate> estimate) {
        String prefix = column.equals("estimate") ? "" : column + "_";
        return number(column, row -> estimate.apply(row).value())
                .number(prefix + "lower", row -> estimate.apply(row).lower())
                .number(prefix + "upper", row -> estimate.apply(row).upper());
    }

    private Tidy<R> add(String column, boolean open, Function<R, DataTable.Value> value) {
        columns.add(new Column<>(column, open, value));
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
        return rows.stream().filter(row -> !hides(row));
    }

    /** Hidden ones too, for labels and layout only. */
    public List<R> rows() {
        return rows;
    }

    public TableView<R> view(Text viewTitle, Text caption) {
        return new TableView<>(this, wording, viewTitle, caption);
    }

    public DataTable data() {
        List<Column<R>> written = new ArrayList<>(columns);
        if (!hidden.isEmpty() || !partlyHidden.isEmpty()) {
            written.add(new Column<>(
                    "hidden",
                    true,
                    row -> text(!hides(row) && partlyHidden.contains(row) ? "partly" : Boolean.toString(hides(row)))));
        }
        return new DataTable(
                name,
                title,
                written.stream().map(Column::name).toList(),
                rows.stream()
                        .map(row -> written.stream()
                                .map(column -> column.open() || !hides(row)
                                        ? column.value().apply(row)
                                        : new DataTable.Empty())
                                .toList())
                        .toList(),
                titled);
    }
}
