package org.sojourn.registry;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A further column of the cases: its distinct values, and for each row an index into them. */
public final class Attribute {
    private final List<Value> values;
    private final int[] codes;

    /**
     * A distinct cell.
     *
     * @param text as the file has it
     * @param level what it stands for; empty where it is missing
     * @param number NaN where it is not one
     */
    public record Value(String text, String level, double number) {
        public boolean isMissing() {
            return level.isEmpty();
        }
    }

    /** Takes over the array given. */
    public Attribute(List<Value> values, int[] codes) {
        this.values = List.copyOf(values);
        this.codes = codes;
    }

    public List<Value> values() {
        return values;
    }

    /** The index of a row's value. */
    public int code(int row) {
        return codes[row];
    }

    /** Tells the rows whose value is wanted, asking once for each distinct value. */
    public IntPredicate rowsWith(Predicate<Value> wanted) {
        BitSet kept = new BitSet();
        IntStream.range(0, values.size())
                .filter(code -> wanted.test(values.get(code)))
                .forEach(kept::set);
        return row -> kept.get(codes[row]);
    }
}
