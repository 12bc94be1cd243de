package org.sojourn.disclosure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.disclosure.Relations.Quantity;

/**
 * Chooses the cells to hide in tables that share their counts.
 *
 * <p>Each small count gets an alibi: other data, in which that count differs by one, but every total and relation still
 * holds and the same counts are zero. Every cell that would look different under the alibi is hidden. What is shown then
 * fits both sets of data, so no reasoning can tell them apart. The cheapest alibi is taken, and cells already hidden
 * are free. This is the hypercube method of cell suppression, with the related counts as one more direction.
 */
public final class Suppression {
    /** What hiding a cell loses, against 1 for a unit's level. */
    private static final double UNIT_TOTAL = 6;

    private static final double LEVEL_TOTAL = 12;
    private static final double GRAND_TOTAL = 500;

    /** With rounding, the share of that lost by altering a small cell, since what is pooled from it must then go. */
    private static final double POOLED = 0.3;

    /** The shifts tried for one count, once an alibi is in hand and before. */
    private static final int ENOUGH_SHIFTS = 12;

    private static final int MOST_SHIFTS = 400;

    private record Secret(Quantity quantity, int cell) {}

    private record Alibi(Shift shift, int[] steps) {}

    private final Crossing grid;
    private final List<RateTable> tables;
    private final int minimum;
    private final Relations relations;
    private final Map<BitSet, Shift> shifts = new HashMap<>();

    /** By table and cell. */
    private final boolean[][] primary;

    private final double[][] prices;
    private final int[][] uses;

    /** @param chain the names of counts that each lie within the one before */
    public Suppression(Crossing grid, List<RateTable> tables, List<String> chain, int minimum) {
        this.grid = grid;
        this.tables = tables;
        this.minimum = minimum;
        relations = new Relations(grid, tables, chain);
        primary = new boolean[tables.size()][grid.cells()];
        prices = new double[tables.size()][grid.cells()];
        uses = new int[tables.size()][grid.cells()];
        for (int table = 0; table < tables.size(); table++) {
            price(table);
        }
        protect(secrets());
        shifts.clear();
    }

    public boolean hides(int table, int cell) {
        return primary[table][cell] || isAltered(table, cell);
    }

    /** Whether all that is computed from a cell must be hidden too. With rounding, that is not so of every hidden one. */
    public boolean isAltered(int table, int cell) {
        return uses[table][cell] > 0;
    }

    private void price(int number) {
        RateTable table = tables.get(number);
        table.published().stream().forEach(cell -> {
            double x = table.numerator().values()[cell];
            primary[number][cell] = table.hiddenBefore().get(cell)
                    || table.isSmall(x, table.denominator().values()[cell], minimum);
            // Of two cells alike, the one with fewer people says less.
            double price = worth(cell) * (1 + Math.log1p(x) / 20);
            if (!primary[number][cell]) {
                prices[number][cell] = price;
            } else if (table.numerator().rounding() > 1) {
                prices[number][cell] = POOLED * price;
            } else {
                uses[number][cell] = 1;
            }
        });
    }

    private double worth(int cell) {
        if (grid.column(cell) == 0) {
            return cell == 0 ? GRAND_TOTAL : UNIT_TOTAL;
        }
        return grid.row(cell) == 0 ? LEVEL_TOTAL : 1;
    }

    /** Totals first, since their alibis serve the cells within them. */
    private List<Secret> secrets() {
        List<Secret> secrets = new ArrayList<>();
        for (Quantity quantity : relations.quantities()) {
            for (int cell = 0; quantity.role().isSecret() && cell < grid.cells(); cell++) {
                double size = Math.abs(quantity.values()[cell]);
                if (size > 0 && size < minimum) {
                    secrets.add(new Secret(quantity, cell));
                }
            }
        }
        secrets.sort(Comparator.comparingDouble(secret -> -worth(secret.cell())));
        return secrets;
    }

    private void protect(List<Secret> secrets) {
        List<Alibi> alibis = new ArrayList<>();
        for (Secret secret : secrets) {
            // Most are free, and a low limit cuts the search short.
            Alibi alibi = cheapest(secret, Double.MIN_VALUE);
            alibi = alibi == null ? cheapest(secret, Shift.DOUBTFUL) : alibi;
            alibi = alibi == null ? cheapest(secret, Double.POSITIVE_INFINITY) : alibi;
            if (alibi == null) {
                Arrays.stream(uses).forEach(table -> Arrays.fill(table, 1));
                return;
            }
            use(alibi, 1);
            alibis.add(alibi);
        }
        // An early choice may have been made needless by the cells hidden since.
        for (int secret = 0; secret < secrets.size(); secret++) {
            Alibi alibi = alibis.get(secret);
            use(alibi, -1);
            double cost = Arrays.stream(alibi.steps())
                    .mapToDouble(step -> cost(alibi.shift(), step))
                    .sum();
            Alibi cheaper = cost > 0 ? cheapest(secrets.get(secret), Math.min(cost, Shift.DOUBTFUL)) : null;
            use(cheaper == null ? alibi : cheaper, 1);
        }
    }

    private void use(Alibi alibi, int times) {
        for (int step : alibi.steps()) {
            for (int table : alibi.shift().altered(step)) {
                uses[table][Shift.cell(step)] += times;
            }
        }
    }

    /** Tries shifts of ever more counts. Null where no alibi costs less than the limit. */
    private @Nullable Alibi cheapest(Secret secret, double limit) {
        record Trial(Shift shift, int step) {}
        Deque<Trial> waiting = new ArrayDeque<>();
        secret.quantity()
                .counts()
                .mapToObj(count -> shift(new BitSet(), Shift.member(count, false)))
                .forEach(shift -> {
                    waiting.add(new Trial(shift, Shift.step(secret.cell(), false)));
                    waiting.add(new Trial(shift, Shift.step(secret.cell(), true)));
                });
        Set<Trial> seen = new HashSet<>(waiting);
        Alibi best = null;
        double bound = limit;
        int tried = 0;
        while (!waiting.isEmpty() && bound > 0 && tried < (bound < Shift.DOUBTFUL ? ENOUGH_SHIFTS : MOST_SHIFTS)) {
            Trial trial = waiting.remove();
            Shift shift = trial.shift();
            if (loss(shift, trial.step()) >= bound || secret.quantity().gain(shift::change) == 0) {
                continue;
            }
            if (cost(shift, trial.step()) < bound) {
                tried++;
                Balance balance = new Balance(grid, step -> cost(shift, step), trial.step(), bound);
                if (balance.cost() < bound) {
                    best = new Alibi(shift, balance.steps());
                    bound = balance.cost();
                }
            }
            if (bound > 0) {
                Arrays.stream(shift.extensions(trial.step(), Math.max(limit, Shift.DOUBTFUL)))
                        .mapToObj(member -> new Trial(shift(shift.counts(), member), trial.step()))
                        .filter(seen::add)
                        .forEach(waiting::add);
            }
        }
        return best;
    }

    private Shift shift(BitSet counts, int another) {
        BitSet together = (BitSet) counts.clone();
        together.set(another);
        return shifts.computeIfAbsent(
                together, absent -> new Shift(together, relations, tables, minimum, grid.cells()));
    }

    private double cost(Shift shift, int step) {
        double penalty = shift.penalty(step);
        return Double.isInfinite(penalty) ? penalty : penalty + loss(shift, step);
    }

    private double loss(Shift shift, int step) {
        int cell = Shift.cell(step);
        double loss = 0;
        for (int table : shift.altered(step)) {
            loss += uses[table][cell] > 0 ? 0 : prices[table][cell];
        }
        return loss;
    }
}
