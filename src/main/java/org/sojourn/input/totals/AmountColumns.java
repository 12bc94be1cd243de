package org.sojourn.input.totals;

import static org.sojourn.input.totals.ColumnNames.NONE;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.config.DataKind;
import org.sojourn.config.DataSource;
import org.sojourn.config.Notation;
import org.sojourn.input.cell.NumberForm;
import org.sojourn.input.table.Rows;

/** Which columns of a table hold its amounts, its years and ages, and its other labels. */
public final class AmountColumns {
    private static final List<String> OUR_LABELS = List.of("area", "region", "sex", "stage", "status");

    private final DataKind kind;
    private final int amount;
    private final int time;
    private final int age;
    private final boolean listsPeople;
    private final BitSet ours = new BitSet();
    private final BitSet chosen = new BitSet();
    private final BitSet areas = new BitSet();
    private final BitSet listed = new BitSet();
    private final int[] labels;
    private final int[] places;

    AmountColumns(DataSource source, ColumnNames header) {
        kind = source.kind();
        String measure = isCounts() ? "count" : "person_years";
        amount = kind.columns().contains(measure) ? header.find(measure) : NONE;
        time = isByTwoAges()
                ? first(
                        header,
                        kind.columns().stream()
                                .skip(1)
                                .filter(name -> !name.equals(measure))
                                .toArray(String[]::new))
                : header.find("year");
        age = kind == DataKind.CASES ? first(header, "age", "birth_year") : header.find(ageName());
        listsPeople = kind == DataKind.CASES && first(header, "id", "diagnosis_date", "birth_date") != NONE;
        found(header, kind.columns().stream()).forEach(ours::set);
        found(header, Stream.of("area", "region")).forEach(areas::set);
        Stream.concat(source.where().keySet().stream(), source.whereNot().keySet().stream())
                .forEach(name -> header.named(name).forEach(chosen::set));
        places = new int[header.names().size()];
        labels = IntStream.concat(
                        found(header, OUR_LABELS.stream()),
                        IntStream.range(0, places.length).filter(index -> !ours.get(index)))
                .filter(index -> index != amount && index != time && index != age)
                .distinct()
                .toArray();
        for (int at = 0; at < labels.length; at++) {
            places[labels[at]] = at;
        }
        source.where().keySet().forEach(name -> header.named(name).forEach(listed::set));
    }

    private static IntStream found(ColumnNames header, Stream<String> names) {
        return names.mapToInt(header::find).filter(index -> index != NONE);
    }

    private static int first(ColumnNames header, String... names) {
        return found(header, Stream.of(names)).findFirst().orElse(NONE);
    }

    /** Whether the rows are amounts by year and age, among which there could be totals. */
    boolean isTable() {
        return amount != NONE && !listsPeople;
    }

    boolean isCounts() {
        return kind.countsPeople();
    }

    /** People who are not counted by year are counted by the ages that their kind declares: its first, and any other. */
    boolean isByTwoAges() {
        return kind.countsPeople() && !kind.columns().contains("year");
    }

    String ageName() {
        return isByTwoAges() ? kind.columns().get(0) : "age";
    }

    int amount() {
        return amount;
    }

    /** What is no number counts as 0 here; the reading proper refuses it. */
    double amountIn(Rows row, NumberForm form) {
        Double value = Notation.number(Objects.requireNonNullElse(form.standard(row.cell(amount)), ""));
        return value == null || !Double.isFinite(value) ? 0 : value;
    }

    /** The year, or else the second age. */
    int time() {
        return time;
    }

    int age() {
        return age;
    }

    /** The columns besides the amount, year and age: first those that are read, then those ignored. */
    int[] labels() {
        return labels.clone();
    }

    /** A column's place among the labels. */
    int placeOf(int column) {
        return places[column];
    }

    /** The columns in which a name such as Total marks a total. */
    int[] namedLabels() {
        return IntStream.range(0, amount == NONE ? 0 : places.length)
                .filter(index -> index != amount && (ours.get(index) || (isCounts() && !listed.get(index))))
                .toArray();
    }

    /** Whether {@code where} names the column. */
    boolean isChosen(int column) {
        return chosen.get(column);
    }

    /** Counts are summed over any column, whereas person-years may have one row only for an area, year and age. */
    boolean isSummed(int column) {
        return isCounts() || areas.get(column);
    }
}
