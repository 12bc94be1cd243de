package org.sojourn.input.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A table's amounts with their labels, packed. Of a large table it keeps all the rows of the first cells. */
final class Tally {
    private static final int MOST_NUMBERS = 4_000_000;

    /** A column with more holds measurements. */
    private static final int MOST_LEVELS = 20_000;

    private final List<Levels> columns = new ArrayList<>();
    private final int width;
    private int[] codes;
    private int[] cells = new int[64];
    private double[] amounts = new double[64];
    private int size;
    private int cellsKept = Integer.MAX_VALUE;

    /** The amounts of some rows, by level and cell. */
    record Margin(List<String> levels, double[][] amounts) {}

    /** Numbers the texts of a column in the order met. */
    private static final class Levels {
        private final Map<String, Integer> numbers = new HashMap<>();
        private final List<String> texts = new ArrayList<>();

        int number(String text) {
            Integer known = numbers.get(text);
            if (known == null && !isFull()) {
                numbers.put(text, texts.size());
                texts.add(text);
            }
            return known == null ? texts.size() - 1 : known;
        }

        boolean isFull() {
            return texts.size() >= MOST_LEVELS;
        }
    }

    Tally(int width) {
        this.width = width;
        codes = new int[cells.length * width];
        IntStream.range(0, width).forEach(column -> columns.add(new Levels()));
    }

    void add(int cell, double amount, IntFunction<String> labels) {
        while ((long) size * (width + 3) >= MOST_NUMBERS) {
            cellsKept = (Arrays.stream(cells, 0, size).max().orElse(0) + 1) / 2;
            remove(row -> cells[row] >= cellsKept);
        }
        if (cell >= cellsKept) {
            return;
        }
        if (size == cells.length) {
            cells = Arrays.copyOf(cells, 2 * size);
            amounts = Arrays.copyOf(amounts, 2 * size);
            codes = Arrays.copyOf(codes, 2 * size * width);
        }
        for (int column = 0; column < width; column++) {
            codes[size * width + column] = columns.get(column).number(labels.apply(column));
        }
        cells[size] = cell;
        amounts[size++] = amount;
    }

    void remove(IntPredicate unwanted) {
        int kept = 0;
        for (int row = 0; row < size; row++) {
            if (!unwanted.test(row)) {
                System.arraycopy(codes, row * width, codes, kept * width, width);
                cells[kept] = cells[row];
                amounts[kept++] = amounts[row];
            }
        }
        size = kept;
    }

    String label(int row, int column) {
        return columns.get(column).texts.get(codes[row * width + column]);
    }

    int[] rows() {
        return IntStream.range(0, size).toArray();
    }

    int levels(int column) {
        return columns.get(column).texts.size();
    }

    /** Whether the column's values recur, as labels do and rates do not. */
    boolean holdsLabels(int column) {
        return levels(column) > 1
                && 2 * levels(column) <= size
                && !columns.get(column).isFull();
    }

    Margin margin(int column, int[] rows) {
        int[] places = new int[levels(column)];
        Arrays.fill(places, -1);
        List<String> levels = new ArrayList<>();
        int cellCount = 0;
        for (int row : rows) {
            if (places[codes[row * width + column]] < 0) {
                places[codes[row * width + column]] = levels.size();
                levels.add(label(row, column));
            }
            cellCount = Math.max(cellCount, cells[row] + 1);
        }
        cellCount = Math.min(cellCount, MOST_NUMBERS / Math.max(1, levels.size()));
        double[][] sums = new double[levels.size()][cellCount];
        for (int row : rows) {
            if (cells[row] < cellCount) {
                sums[places[codes[row * width + column]]][cells[row]] += amounts[row];
            }
        }
        return new Margin(levels, sums);
    }
}
