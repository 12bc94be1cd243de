package org.sojourn.stats;

import java.util.Arrays;

/** A row of a design matrix, or any linear combination of coefficients, without its zeros. Columns ascend. */
public record DesignRow(int[] columns, double[] values) {
    public static DesignRow unit(int column) {
        return new DesignRow(new int[] {column}, new double[] {1});
    }

    public static DesignRow of(double[] dense) {
        int[] columns = new int[dense.length];
        double[] values = new double[dense.length];
        int size = 0;
        for (int column = 0; column < dense.length; column++) {
            if (dense[column] != 0) {
                columns[size] = column;
                values[size++] = dense[column];
            }
        }
        return new DesignRow(Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
    }

    public double times(double[] coefficients) {
        double sum = 0;
        for (int i = 0; i < columns.length; i++) {
            sum += values[i] * coefficients[columns[i]];
        }
        return sum;
    }

    /** The same row, where other coefficients come first. */
    public DesignRow after(int others) {
        int[] shifted = columns.clone();
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] += others;
        }
        return new DesignRow(shifted, values);
    }

    /** Adds weight times this row to a vector. */
    public void addTo(double[] vector, double weight) {
        for (int i = 0; i < columns.length; i++) {
            vector[columns[i]] += weight * values[i];
        }
    }

    /** Adds weight times the outer product of this row and another to a matrix. */
    public void addOuter(DesignRow other, double[][] matrix, double weight) {
        for (int i = 0; i < columns.length; i++) {
            other.addTo(matrix[columns[i]], weight * values[i]);
        }
    }
}
