package org.sojourn.disclosure;

import java.util.List;

/**
 * The layout of a table of units by the levels of several breakdowns, which share their totals. Row 0 adds up the
 * other rows. Column 0 adds up the columns of each breakdown, which follow it in turn.
 */
public final class Crossing {
    private final int rows;

    /** Each breakdown's first column, and then the number of columns. */
    private final int[] starts;

    /** @param levels the number of levels of each breakdown */
    public Crossing(int units, List<Integer> levels) {
        rows = units + 1;
        starts = new int[levels.size() + 1];
        starts[0] = 1;
        for (int breakdown = 0; breakdown < levels.size(); breakdown++) {
            starts[breakdown + 1] = starts[breakdown] + levels.get(breakdown);
        }
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return starts[breakdowns()];
    }

    public int cells() {
        return rows * columns();
    }

    public int cell(int row, int column) {
        return row * columns() + column;
    }

    int row(int cell) {
        return cell / columns();
    }

    int column(int cell) {
        return cell % columns();
    }

    int breakdowns() {
        return starts.length - 1;
    }

    int start(int breakdown) {
        return starts[breakdown];
    }

    int end(int breakdown) {
        return starts[breakdown + 1];
    }

    /** −1 for the column of totals. */
    int breakdownOf(int column) {
        int breakdown = -1;
        while (column >= starts[breakdown + 1]) {
            breakdown++;
        }
        return breakdown;
    }
}
