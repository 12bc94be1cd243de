package org.sojourn.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Turns rows of type R into rows of a design matrix. Levels that no row uses, and columns that repeat earlier ones,
 * are left out and listed.
 */
public final class Design<R> {
    public static final String INTERCEPT = "intercept";

    /** A column with less than this share of its sum of squares left by the earlier ones repeats them. */
    private static final double REPEAT_TOLERANCE = 1e-10;

    private static final double SHARE_IN_REPEAT = 1e-6;

    private final List<Column<R>> kept = new ArrayList<>();
    private final List<Name> unused;
    private final List<Name> repeated = new ArrayList<>();
    private final Set<Name> confounded = new HashSet<>();

    /**
     * A column's name.
     *
     * @param level empty for a linear term
     */
    public record Name(String term, String level) {}

    private record Column<R>(Name name, ToDoubleFunction<R> value) {}

    private Design(List<R> rows, List<Column<R>> candidates, List<Name> unused) {
        this.unused = List.copyOf(unused);
        int size = candidates.size();
        double[][] products = new double[size][size];
        double[] dense = new double[size];
        for (R row : rows) {
            evaluate(candidates, row, dense).addUpperSquare(products, 1);
        }
        DesignRow.mirrored(products);
        double[] squares =
                IntStream.range(0, size).mapToDouble(i -> products[i][i]).toArray();
        // Gauss-Jordan elimination leaves in a repeating column its coefficients on the kept ones.
        for (int column = 0; column < size; column++) {
            if (products[column][column] > REPEAT_TOLERANCE * squares[column]) {
                kept.add(candidates.get(column));
                eliminate(products, column);
                continue;
            }
            repeated.add(candidates.get(column).name());
            Arrays.fill(products[column], 0);
            for (int earlier = 0; earlier < column; earlier++) {
                if (Math.abs(products[earlier][column]) > SHARE_IN_REPEAT) {
                    confounded.add(candidates.get(earlier).name());
                }
            }
        }
    }

    private static void eliminate(double[][] matrix, int pivot) {
        double divisor = matrix[pivot][pivot];
        Arrays.setAll(matrix[pivot], column -> matrix[pivot][column] / divisor);
        for (int row = 0; row < matrix.length; row++) {
            double factor = matrix[row][pivot];
            if (row != pivot && factor != 0) {
                for (int column = pivot; column < matrix.length; column++) {
                    matrix[row][column] -= factor * matrix[pivot][column];
                }
            }
        }
    }

    /** Starts a design, with an intercept, for the rows that will be fitted. */
    public static <R> Builder<R> over(List<R> rows) {
        return new Builder<R>(rows).linear(INTERCEPT, row -> 1);
    }

    public int size() {
        return kept.size();
    }

    public List<Name> names() {
        return kept.stream().map(Column::name).toList();
    }

    /** A column's place, or -1 where it was left out or is a reference level. */
    public int indexOf(String term, String level) {
        return names().indexOf(new Name(term, level));
    }

    /** The places of a term's columns. */
    public int[] columnsOf(String term) {
        return IntStream.range(0, size())
                .filter(i -> kept.get(i).name().term().equals(term))
                .toArray();
    }

    /** Levels that no fitted row has. A row that has one is given the reference level. */
    public List<Name> unused() {
        return unused;
    }

    /** Columns left out because they are constant or follow from earlier ones. */
    public List<Name> repeated() {
        return List.copyOf(repeated);
    }

    /** Whether a kept column also stands for one that was left out, so that its coefficient is not its own. */
    public boolean isConfounded(Name name) {
        return confounded.contains(name);
    }

    public DesignRow row(R row) {
        return evaluate(kept, row, new double[size()]);
    }

    public List<DesignRow> rows(List<R> rows) {
        double[] dense = new double[size()];
        return rows.stream().map(row -> evaluate(kept, row, dense)).toList();
    }

    /** Another design's coefficients in this one's columns, and zero for the rest: a start for a related model. */
    public double[] carryOver(Design<?> other, double[] coefficients, int offset) {
        List<Name> theirs = other.names();
        return kept.stream()
                .mapToInt(column -> theirs.indexOf(column.name()))
                .mapToDouble(index -> index < 0 ? 0 : coefficients[offset + index])
                .toArray();
    }

    private static <R> DesignRow evaluate(List<Column<R>> columns, R row, double[] dense) {
        for (int i = 0; i < dense.length; i++) {
            dense[i] = columns.get(i).value().applyAsDouble(row);
        }
        return DesignRow.of(dense);
    }

    /** Gathers terms in order; where columns repeat each other, the later one goes. */
    public static final class Builder<R> {
        private final List<R> rows;
        private final List<Column<R>> columns = new ArrayList<>();
        private final List<Name> unused = new ArrayList<>();

        private Builder(List<R> rows) {
            this.rows = rows;
        }

        public Builder<R> column(String term, String level, ToDoubleFunction<R> value) {
            columns.add(new Column<>(new Name(term, level), value));
            return this;
        }

        /** A number, which should be centred and of order one. */
        public Builder<R> linear(String term, ToDoubleFunction<R> value) {
            return column(term, "", value);
        }

        /** The powers of a number from {@code lowest} to {@code highest}, each named by its power. */
        public Builder<R> powers(String term, int lowest, int highest, ToDoubleFunction<R> value) {
            for (int power = lowest; power <= highest; power++) {
                int exponent = power;
                column(term, Integer.toString(power), row -> {
                    double base = value.applyAsDouble(row);
                    double product = base;
                    for (int i = 1; i < exponent; i++) {
                        product *= base;
                    }
                    return product;
                });
            }
            return this;
        }

        /** An indicator for each level in use but the first, which is the reference. */
        public Builder<R> categorical(String term, List<?> levels, ToIntFunction<R> levelOf) {
            BitSet used = new BitSet();
            rows.forEach(row -> used.set(levelOf.applyAsInt(row)));
            for (int i = 0; i < levels.size(); i++) {
                int level = i;
                String name = levels.get(level).toString();
                if (!used.get(level)) {
                    unused.add(new Name(term, name));
                } else if (level != used.nextSetBit(0)) {
                    column(term, name, row -> levelOf.applyAsInt(row) == level ? 1 : 0);
                }
            }
            return this;
        }

        public Design<R> build() {
            return new Design<>(rows, columns, unused);
        }
    }
}
