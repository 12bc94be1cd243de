package org.sojourn.disclosure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All the non-negative values of some unknowns that fit some linear facts, explored by the simplex method. It is given
 * one point inside to start from, which saves time and cannot affect an answer.
 */
final class Polytope {
    private static final double ZERO = 1e-7;

    /** A weighted sum of the unknowns lies between two limits. */
    record Fact(double[] weights, double least, double most) {
        boolean fits(double[] point) {
            double sum = dot(weights, point);
            return sum >= least - ZERO && sum <= most + ZERO;
        }
    }

    private final int size;

    /** Each is a sum that must not be negative: its weights on the columns, then its present value. */
    private final List<double[]> rows = new ArrayList<>();

    /** Each unknown in the same form. */
    private final double[][] unknowns;

    /** What each row and column stands for, for Bland's rule. A column below zero may take either sign. */
    private final List<Integer> rowNames = new ArrayList<>();

    private final int[] columnNames;

    Polytope(List<Fact> facts, double[] inside) {
        size = inside.length;
        columnNames = IntStream.range(0, size).map(column -> -1 - column).toArray();
        unknowns = new double[size][size + 1];
        for (int unknown = 0; unknown < size; unknown++) {
            unknowns[unknown][unknown] = 1;
            unknowns[unknown][size] = inside[unknown];
        }
        if (!facts.stream().allMatch(fact -> fact.fits(inside))) {
            throw new AssertionError("The true counts do not fit what was published");
        }
        facts.stream().filter(fact -> fact.least() == fact.most()).forEach(this::eliminate);
        Arrays.stream(unknowns).forEach(unknown -> require(unknown.clone()));
        for (Fact fact : facts) {
            if (fact.least() < fact.most()) {
                require(form(fact.weights(), 1, fact.least()));
                require(form(fact.weights(), -1, fact.most()));
            }
        }
    }

    static double dot(double[] weights, double[] point) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * point[i];
        }
        return sum;
    }

    /** Whether a sum can be no other whole number than this one. */
    boolean pins(double[] weights, double value) {
        return !reaches(form(weights, 1, value + 1)) && !reaches(form(weights, -1, value - 1));
    }

    private double[] form(double[] weights, int sign, double origin) {
        double[] form = new double[size + 1];
        for (int unknown = 0; unknown < size; unknown++) {
            for (int column = 0; weights[unknown] != 0 && column <= size; column++) {
                form[column] += sign * weights[unknown] * unknowns[unknown][column];
            }
        }
        form[size] -= sign * origin;
        return form;
    }

    private void require(double[] row) {
        if (Double.isFinite(row[size]) && Math.abs(row[largest(row)]) > ZERO) {
            rowNames.add(rows.size());
            rows.add(row);
        }
    }

    private int largest(double[] row) {
        return IntStream.range(0, size)
                .reduce((one, other) -> Math.abs(row[other]) > Math.abs(row[one]) ? other : one)
                .orElseThrow();
    }

    private void eliminate(Fact equation) {
        double[] row = form(equation.weights(), 1, equation.least());
        int column = largest(row);
        if (Math.abs(row[column]) > ZERO) {
            exchange(row, column, new double[size + 1]);
            Arrays.stream(unknowns).forEach(unknown -> unknown[column] = 0);
        }
    }

    /** Whether a sum can be raised to zero. */
    private boolean reaches(double[] goal) {
        while (goal[size] < -ZERO) {
            int column = IntStream.range(0, size)
                    .filter(each -> goal[each] > ZERO || (columnNames[each] < 0 && goal[each] < -ZERO))
                    .reduce((one, other) -> columnNames[other] < columnNames[one] ? other : one)
                    .orElse(-1);
            if (column < 0) {
                return false;
            }
            int tightest = -1;
            double room = Double.POSITIVE_INFINITY;
            for (int row = 0; row < rows.size(); row++) {
                double fall = -Math.signum(goal[column]) * rows.get(row)[column];
                double here = rows.get(row)[size] / fall;
                if (fall > ZERO
                        && (here < room - ZERO || (here < room + ZERO && rowNames.get(row) < rowNames.get(tightest)))) {
                    tightest = row;
                    room = here;
                }
            }
            if (goal[size] + room * Math.abs(goal[column]) >= -ZERO) {
                return true;
            }
            exchange(rows.get(tightest), column, goal);
            columnNames[column] = rowNames.set(tightest, columnNames[column]);
            if (rowNames.get(tightest) < 0) {
                rows.remove(tightest);
                rowNames.remove(tightest);
            }
        }
        return true;
    }

    /** Solves a row for a column, which then stands for what the row did. */
    private void exchange(double[] pivot, int column, double[] goal) {
        double weight = pivot[column];
        Arrays.setAll(pivot, each -> each == column ? 1 / weight : -pivot[each] / weight);
        rows.stream().filter(row -> row != pivot).forEach(row -> substitute(row, column, pivot));
        Arrays.stream(unknowns).forEach(row -> substitute(row, column, pivot));
        substitute(goal, column, pivot);
    }

    private void substitute(double[] row, int column, double[] solved) {
        double weight = row[column];
        row[column] = 0;
        for (int each = 0; Math.abs(weight) > 1e-12 && each <= size; each++) {
            row[each] += weight * solved[each];
        }
    }
}
