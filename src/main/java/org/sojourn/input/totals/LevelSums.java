package org.sojourn.input.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Seeks, among the levels of one column, those that are the sum of others in every cell of year and age. */
public final class LevelSums {
    /** Minus the logarithm of the chance, 1 in 10,000, below which a match is no accident. */
    private static final double CERTAIN = Math.log(1e4);

    private static final double NEAR = 0.05;
    private static final double FAR_MORE = 10;

    /** An ordinary level stays above a sum of its own size in n cells once in 2^n tables. */
    private static final int FEWEST_CELLS_ABOVE = 6;

    private static final int MOST_LEVELS_COMBINED = 40;
    private static final int MOST_STEPS = 200_000;
    private static final int MOST_LAYERS = 4;

    private final double[][] amounts;
    private final double[] sums;
    private final boolean rounded;
    private final BitSet neverParts;
    private final BitSet totals = new BitSet();
    private int steps;

    /**
     * @param amounts by level, in the file's order, and cell
     * @param rounded whether a total may differ a little from its parts, as person-years do
     * @param neverParts the levels whose names say that they are totals
     */
    public LevelSums(double[][] amounts, boolean rounded, BitSet neverParts) {
        this.amounts = amounts;
        this.rounded = rounded;
        this.neverParts = neverParts;
        sums = Arrays.stream(amounts).mapToDouble(LevelSums::sum).toArray();
        IntStream.range(0, sums.length)
                .boxed()
                .sorted(Comparator.comparingDouble(level -> sums[level]))
                .forEach(level -> totals.set(level, isTotal(level)));
        findLoneParts();
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** Totals and subtotals. */
    public BitSet totals() {
        return (BitSet) totals.clone();
    }

    /** Those that stand out even among many searches of sparse tables. */
    public BitSet certainTotals() {
        BitSet certain = new BitSet();
        totals.stream().forEach(level -> certain.set(level, evidence(level, new int[] {level}) >= 2 * CERTAIN));
        return certain;
    }

    /** A total of all the levels that are no totals, or -1. */
    int grandTotal() {
        return totals.stream()
                .filter(level -> matches(level, others(level)))
                .findFirst()
                .orElse(-1);
    }

    private int[] others(int level) {
        int[] others = new int[sums.length];
        int size = 0;
        for (int other = 0; other < sums.length; other++) {
            if (other != level && !totals.get(other) && !neverParts.get(other)) {
                others[size++] = other;
            }
        }
        return Arrays.copyOf(others, size);
    }

    private boolean isTotal(int level) {
        if (Arrays.stream(amounts[level]).filter(value -> value > 0).limit(2).count() < 2) {
            return false;
        }
        int[] others = others(level);
        double allowed = Arrays.stream(amounts[level]).map(this::slack).sum();
        double rest = 0;
        for (int other : others) {
            rest += sums[other];
        }
        if (Math.abs(rest - sums[level]) <= allowed && others.length > 1 && matches(level, others)) {
            return evidence(level, others) >= CERTAIN;
        }
        // A subtotal's parts mostly stand together.
        double run = 0;
        for (int from = 0, to = 0; to < others.length; to++) {
            run += sums[others[to]];
            while (from <= to && run > sums[level] + allowed) {
                run -= sums[others[from++]];
            }
            if (to > from
                    && run >= sums[level] - allowed
                    && isSubtotal(level, Arrays.copyOfRange(others, from, to + 1))) {
                return true;
            }
        }
        if (others.length > MOST_LEVELS_COMBINED) {
            return false;
        }
        List<Integer> smaller = Arrays.stream(others)
                .filter(other -> sums[other] > 0 && sums[other] < sums[level])
                .boxed()
                .sorted(Comparator.comparingDouble(other -> -sums[other]))
                .toList();
        steps = 0;
        return combine(level, smaller, new ArrayList<>(), amounts[level], allowed);
    }

    /** Tries the sets of {@code open} levels that fit within what the {@code chosen} ones leave. */
    private boolean combine(int level, List<Integer> open, List<Integer> chosen, double[] left, double allowed) {
        double lacking = sum(left);
        if (lacking <= allowed) {
            return isSubtotal(level, chosen.stream().mapToInt(part -> part).toArray());
        }
        double available = 0;
        for (int part : open) {
            available += sums[part];
        }
        for (int at = 0; at < open.size() && available >= lacking - allowed && steps < MOST_STEPS; at++) {
            int part = open.get(at);
            available -= sums[part];
            double[] less = without(level, left, part);
            if (less != null) {
                chosen.add(part);
                if (combine(level, open.subList(at + 1, open.size()), chosen, less, allowed)) {
                    return true;
                }
                chosen.remove(chosen.size() - 1);
            }
        }
        return false;
    }

    private double @Nullable [] without(int level, double[] left, int part) {
        for (int cell = 0; cell < left.length; cell++) {
            if (amounts[part][cell] > left[cell] + slack(amounts[level][cell])) {
                steps++;
                return null;
            }
        }
        steps += 1 + left.length / 16;
        double[] less = new double[left.length];
        Arrays.setAll(less, cell -> left[cell] - amounts[part][cell]);
        return less;
    }

    /** Some of many levels add up more easily than all do, so each choice asks for more evidence. */
    private boolean isSubtotal(int level, int[] parts) {
        int[] filled = Arrays.stream(parts).filter(part -> sums[part] > 0).toArray();
        double choices = Math.min(filled.length + 1, 4) * Math.log(sums.length);
        return filled.length > 1
                && matches(level, filled)
                && evidence(level, filled) >= CERTAIN + choices
                && Arrays.stream(filled).anyMatch(part -> !isFixedShare(part, level, mismatch(level, filled)));
    }

    private double mismatch(int level, int[] parts) {
        return IntStream.range(0, amounts[level].length)
                .mapToDouble(cell -> Math.abs(amounts[level][cell] - sumAt(cell, parts)))
                .max()
                .orElse(0);
    }

    /** Levels that were estimated as fixed shares of one whole add up everywhere if they do once. A match proves something only where the shares vary far more than it is off. */
    private boolean isFixedShare(int part, int level, double mismatch) {
        double share = sums[part] / sums[level];
        return IntStream.range(0, amounts[level].length)
                .allMatch(cell -> Math.abs(amounts[part][cell] - share * amounts[level][cell])
                        <= Math.max(rounded ? 1 : 0.01, FAR_MORE * mismatch));
    }

    private double slack(double total) {
        return rounded ? Math.min(0.001 * total, 5) : 0;
    }

    private double sumAt(int cell, int[] parts) {
        double sum = 0;
        for (int part : parts) {
            sum += amounts[part][cell];
        }
        return sum;
    }

    private boolean matches(int level, int[] parts) {
        return isMultiple(level, parts, 1);
    }

    private boolean isMultiple(int level, int[] parts, int times) {
        double[] total = amounts[level];
        return IntStream.range(0, total.length)
                .allMatch(cell -> Math.abs(times * total[cell] - sumAt(cell, parts)) <= times * slack(total[cell]));
    }

    /**
     * Minus the logarithm of the chance of the match. Two Poisson counts of mean m agree about once in sqrt(4 pi m)
     * times. Cells with the same amounts count once, since a table may repeat a figure.
     */
    private double evidence(int level, int[] parts) {
        double[] total = amounts[level];
        return IntStream.range(0, total.length)
                .filter(cell -> total[cell] >= 1)
                .mapToObj(cell -> List.of(total[cell], sumAt(cell, parts), amounts[parts[0]][cell]))
                .distinct()
                .mapToDouble(seen ->
                        Math.log(4 * Math.PI * seen.get(0)) / 2 - Math.log1p(2 * Math.abs(seen.get(0) - seen.get(1))))
                .sum();
    }

    /** A region of one district equals that district. Equal levels prove nothing unless a grand total needs one gone. */
    private void findLoneParts() {
        int top = largest();
        if (top < 0 || totals.isEmpty()) {
            return;
        }
        BitSet twins = new BitSet();
        int[] others = others(top);
        for (int first : others) {
            for (int second : others) {
                if (first < second && sums[first] == sums[second] && Arrays.equals(amounts[first], amounts[second])) {
                    twins.set(first, sums[first] > 0);
                }
            }
        }
        int[] parts = Arrays.stream(others).filter(part -> !twins.get(part)).toArray();
        if (!twins.isEmpty() && parts.length > 1 && matches(top, parts) && evidence(top, parts) >= CERTAIN) {
            totals.or(twins);
            totals.set(top);
        }
    }

    private int largest() {
        return IntStream.range(0, sums.length)
                .reduce((best, level) -> sums[level] > sums[best] ? level : best)
                .orElse(-1);
    }

    /** A level that the others add up to several times over, so that subtotals hide among them; or -1. */
    public int totalOverSubtotals() {
        int top = largest();
        int[] others = top < 0 ? new int[0] : others(top);
        if (others.length < 3 || Arrays.stream(others).allMatch(part -> isFixedShare(part, top, 0))) {
            return -1;
        }
        boolean layered = IntStream.rangeClosed(2, MOST_LAYERS).anyMatch(times -> isMultiple(top, others, times));
        return layered && evidence(top, new int[] {top}) >= 2 * CERTAIN ? top : -1;
    }

    /** A level never below the sum of the others, and within 5% of it overall; or -1. */
    public int nearTotal() {
        int top = largest();
        if (top < 0 || totals.get(top) || neverParts.get(top)) {
            return -1;
        }
        int[] others = others(top);
        if (isJustAbove(top, others, FEWEST_CELLS_ABOVE)) {
            return top;
        }
        // One level may cut across the rest. Populations are too steady for this test: some would pass by their sizes.
        boolean butOne = !rounded
                && others.length <= MOST_LEVELS_COMBINED
                && Arrays.stream(others)
                        .anyMatch(odd -> isJustAbove(
                                top,
                                Arrays.stream(others)
                                        .filter(part -> part != odd)
                                        .toArray(),
                                3 * FEWEST_CELLS_ABOVE));
        return butOne ? top : -1;
    }

    private boolean isJustAbove(int level, int[] parts, int fewestCells) {
        double[] total = amounts[level];
        double sum = Arrays.stream(parts).mapToDouble(part -> sums[part]).sum();
        return Arrays.stream(parts).filter(part -> sums[part] > 0).count() > 1
                && sum < sums[level]
                && sum >= (1 - NEAR) * sums[level]
                && IntStream.range(0, total.length)
                        .allMatch(cell -> total[cell] + slack(total[cell]) >= sumAt(cell, parts))
                && Arrays.stream(total).filter(value -> value > 0).distinct().count() >= fewestCells;
    }
}
