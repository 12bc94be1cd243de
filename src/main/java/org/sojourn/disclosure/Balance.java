package org.sojourn.disclosure;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The cheapest steps that make a {@link Crossing} add up again after one step. Its row is paired with another unit, which
 * does the opposite, or with the row of totals, which does the same. Both rows then change in a second level of the
 * breakdown, or else in their totals and in one level of every breakdown.
 */
final class Balance {
    /** A step in two rows of one column, or in the only row. */
    private record Pair(int first, int second, double cost) {}

    private final Crossing grid;
    private final IntToDoubleFunction costs;
    private final int row;
    private final int column;
    private final boolean loss;
    private final int breakdown;
    private double bound;
    private int[] steps = {};

    /** @param limit only cheaper ways are looked for */
    Balance(Crossing grid, IntToDoubleFunction costs, int step, double limit) {
        this.grid = grid;
        this.costs = costs;
        row = grid.row(Shift.cell(step));
        column = grid.column(Shift.cell(step));
        loss = step == Shift.step(Shift.cell(step), true);
        breakdown = grid.breakdownOf(column);
        bound = limit;
        // What the step's own row must lose in each way, whichever row answers it.
        double own = costs.applyAsDouble(step);
        double inLevels = column == 0 ? Double.POSITIVE_INFINITY : own + leastAlone(breakdown, !loss);
        double inTotals = column == 0 ? own : own + costs.applyAsDouble(Shift.step(grid.cell(row, 0), loss));
        for (int each = 0; each < grid.breakdowns() && inTotals < bound; each++) {
            inTotals += each == breakdown ? 0 : leastAlone(each, loss);
        }
        for (int other = grid.rows() - 1; other >= 0 && Math.min(inLevels, inTotals) < bound; other--) {
            if (other != row || grid.rows() == 1) {
                if (inLevels < bound) {
                    betweenLevels(other);
                }
                if (inTotals < bound) {
                    throughTotals(row, other);
                }
            }
        }
        // A level's total can also change because someone moves from one unit to another level of another.
        boolean ofLevel = row == 0 && column > 0;
        for (int unit = 1; ofLevel && unit < grid.rows() && bound > 0; unit++) {
            double start = pair(unit, 0, column, loss).cost();
            for (int other = 1; other < grid.rows() && start < bound; other++) {
                if (other != unit) {
                    throughTotals(unit, other);
                }
            }
        }
    }

    /** The limit, where nothing is cheaper. */
    double cost() {
        return bound;
    }

    int[] steps() {
        return steps;
    }

    private double leastAlone(int within, boolean down) {
        double least = Double.POSITIVE_INFINITY;
        for (int level = grid.start(within); level < grid.end(within); level++) {
            if (level != column) {
                least = Math.min(least, costs.applyAsDouble(Shift.step(grid.cell(row, level), down)));
            }
        }
        return least;
    }

    private void betweenLevels(int other) {
        Pair own = pair(row, other, column, loss);
        for (int level = grid.start(breakdown); level < grid.end(breakdown) && own.cost() < bound; level++) {
            Pair second = pair(row, other, level, !loss);
            if (level != column && own.cost() + second.cost() < bound) {
                keep(own.cost() + second.cost(), own, second);
            }
        }
    }

    private void throughTotals(int one, int other) {
        Pair totals = pair(one, other, 0, loss);
        double cost = totals.cost();
        if (cost >= bound) {
            return;
        }
        Pair[] pairs = new Pair[2 * grid.breakdowns() + 1];
        Arrays.fill(pairs, totals);
        for (int each = 0; each < grid.breakdowns() && cost < bound; each++) {
            boolean fixed = each == breakdown;
            Pair same = fixed ? pair(one, other, column, loss) : cheapest(one, other, each, loss);
            double least = fixed && one != row ? Double.POSITIVE_INFINITY : same.cost();
            pairs[2 * each] = same;
            if (least > 0 && one > 0 && other > 0) {
                // The two units change in different levels, and so do those levels' totals.
                Pair first = fixed ? pair(one, 0, column, loss) : cheapest(one, 0, each, loss);
                Pair second = first.cost() < least ? cheapest(other, 0, each, !loss) : first;
                if (first.cost() + second.cost() < least && Shift.cell(first.second()) != Shift.cell(second.second())) {
                    least = first.cost() + second.cost();
                    pairs[2 * each] = first;
                    pairs[2 * each + 1] = second;
                }
            }
            cost += least;
        }
        if (cost < bound) {
            keep(cost, pairs);
        }
    }

    private Pair cheapest(int one, int other, int within, boolean down) {
        Pair best = pair(one, other, grid.start(within), down);
        for (int level = grid.start(within) + 1; level < grid.end(within) && best.cost() > 0; level++) {
            Pair next = pair(one, other, level, down);
            best = next.cost() < best.cost() ? next : best;
        }
        return best;
    }

    private Pair pair(int one, int other, int at, boolean down) {
        int first = Shift.step(grid.cell(one, at), down);
        int second = Shift.step(grid.cell(other, at), (one == 0 || other == 0) ? down : !down);
        double cost = costs.applyAsDouble(first);
        return new Pair(first, second, one == other || cost >= bound ? cost : cost + costs.applyAsDouble(second));
    }

    private void keep(double cost, Pair... pairs) {
        bound = cost;
        steps = Arrays.stream(pairs)
                .flatMapToInt(pair -> IntStream.of(pair.first(), pair.second()))
                .distinct()
                .toArray();
    }
}
