package org.sojourn.disclosure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.disclosure.RateTable.Count;
import org.sojourn.disclosure.Relations.Quantity;
import org.sojourn.disclosure.Relations.Role;

/**
 * One person more, or one fewer, in each of some counts at once: an invasive cancer is also a cancer. Some counts may
 * go the other way, as when a first screen becomes a later one. A step is such a change in one cell, written as twice
 * the cell, plus 1 for a loss.
 */
final class Shift {
    /** The penalty of a step that a reader who can tell the zeros from the rest would rule out. */
    static final double DOUBTFUL = 1e6;

    /** With rounding little else is hidden, so that readers may take a hidden count for a small one. */
    private static final double NO_LONGER_SMALL = 20;

    /** Twice each count, plus 1 for one that goes the other way. */
    private final BitSet counts;

    private final Relations relations;
    private final int minimum;
    private final boolean rounded;
    private final List<RateTable> tables;
    private final List<Quantity> changed;
    private final int[] gains;

    /** By step, worked out when first asked for. */
    private final float[] penalties;

    private final int[][] altered;
    private final int[] touched;
    private final Map<Integer, int[]> lifting = new HashMap<>();
    private int @Nullable [] related;

    Shift(BitSet counts, Relations relations, List<RateTable> tables, int minimum, int cells) {
        this.counts = counts;
        this.relations = relations;
        this.tables = tables;
        this.minimum = minimum;
        rounded = tables.stream().anyMatch(table -> table.numerator().rounding() > 1);
        changed = relations.quantities().stream()
                .filter(quantity -> quantity.gain(this::change) != 0)
                .toList();
        gains = changed.stream()
                .mapToInt(quantity -> quantity.gain(this::change))
                .toArray();
        touched = IntStream.range(0, tables.size())
                .filter(table -> holds(tables.get(table).numerator())
                        || holds(tables.get(table).denominator()))
                .toArray();
        penalties = new float[2 * cells];
        Arrays.fill(penalties, Float.NaN);
        altered = new int[2 * cells][];
    }

    static int step(int cell, boolean loss) {
        return 2 * cell + (loss ? 1 : 0);
    }

    static int cell(int step) {
        return step / 2;
    }

    static int member(int count, boolean opposite) {
        return 2 * count + (opposite ? 1 : 0);
    }

    int change(int count) {
        return (counts.get(member(count, false)) ? 1 : 0) - (counts.get(member(count, true)) ? 1 : 0);
    }

    BitSet counts() {
        return counts;
    }

    /** Infinite for a step that leaves something negative. */
    double penalty(int step) {
        if (Float.isNaN(penalties[step])) {
            double sum = 0;
            for (int quantity = 0; quantity < gains.length; quantity++) {
                sum += penalty(quantity, step);
            }
            penalties[step] = (float) sum;
        }
        return penalties[step];
    }

    private double penalty(int quantity, int step) {
        Role role = changed.get(quantity).role();
        double before = changed.get(quantity).values()[cell(step)];
        double after = before + sign(step) * gains[quantity];
        if (after < 0 && role != Role.REVISION) {
            return Double.POSITIVE_INFINITY;
        }
        if ((role != Role.BOUND && before == 0) || (role.isSecret() && after == 0)) {
            return DOUBTFUL;
        }
        return rounded && role == Role.SECRET && isSmall(before) != isSmall(after) ? NO_LONGER_SMALL : 0;
    }

    /** The members worth adding: those that would lift the first bar to a step, or else any that are related. */
    int[] extensions(int step, double bar) {
        if (penalty(step) < bar) {
            related = related == null ? cancelling(IntStream.range(0, gains.length)) : related;
            return related;
        }
        int first = 0;
        while (first < gains.length && penalty(first, step) < bar) {
            first++;
        }
        return first == gains.length
                ? new int[0]
                : lifting.computeIfAbsent(first, one -> cancelling(IntStream.of(one)));
    }

    private int[] cancelling(IntStream quantities) {
        return quantities
                .flatMap(quantity -> changed.get(quantity)
                        .counts()
                        .filter(count -> change(count) == 0)
                        .map(count ->
                                member(count, (count == changed.get(quantity).whole()) == (gains[quantity] > 0))))
                .distinct()
                .toArray();
    }

    /** The tables whose cell would look different after a step. */
    int[] altered(int step) {
        if (altered[step] == null) {
            int[] found = new int[touched.length];
            int size = 0;
            for (int table : touched) {
                if (alters(tables.get(table), step)) {
                    found[size++] = table;
                }
            }
            altered[step] = size == touched.length ? touched : Arrays.copyOf(found, size);
        }
        return altered[step];
    }

    private boolean alters(RateTable table, int step) {
        if (!table.published().get(cell(step))) {
            return false;
        }
        double x = table.numerator().values()[cell(step)];
        double n = table.denominator().values()[cell(step)];
        double newX = x + sign(step) * change(relations.number(table.numerator()));
        double newN = n + sign(step) * change(relations.number(table.denominator()));
        return table.numerator().rounded(x) != table.numerator().rounded(newX)
                || table.denominator().rounded(n) != table.denominator().rounded(newN)
                || table.isSmall(x, n, minimum) != table.isSmall(newX, newN, minimum);
    }

    private boolean holds(Count count) {
        return change(relations.number(count)) != 0;
    }

    private boolean isSmall(double count) {
        return count > 0 && count < minimum;
    }

    private static int sign(int step) {
        return step % 2 == 0 ? 1 : -1;
    }
}
