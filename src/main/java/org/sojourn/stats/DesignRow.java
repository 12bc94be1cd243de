package org.sojourn.stats;

import java.util.Arrays;

/** A row of a design matrix, or any linear combination of coefficients, without its zeros. Columns ascend. */
public record DesignRow(int[] columns, double[] values) {
    public static DesignRow unit(int column) {
        return new DesignRow(new int[] {column}, new double[] {1});
    }

    public static DesignRow of(double[] dense) {
        int size = 0;
        for (double value : dense) {
            size += value == 0 ? 0 : 1;
        }
        int[] columns = new int[size];
        double[] values = new double[size];
        size = 0;
        for (int column = 0; column < dense.length; column++) {
            if (dense[column] != 0) {
                columns[size] = column;
                values[size++] = dense[column];
            }
        }
        return new DesignRow(columns, values);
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
        int[] shifted = new int[columns.length];
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = columns[i] + others;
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
        int[] otherColumns = other.columns;
        double[] otherValues = other.values;
        for (int i = 0; i < columns.length; i++) {
            double[] line = matrix[columns[i]];
            double factor = weight * values[i];
            for (int j = 0; j < otherColumns.length; j++) {
                line[otherColumns[j]] += factor * otherValues[j];
            }
        }
    }

    /** Adds weight times this row's outer product with itself to a matrix, on and above the diagonal alone. */
    public void addUpperSquare(double[][] matrix, double weight) {
        for (int i = 0; i < columns.length; i++) {
            double[] line = matrix[columns[i]];
            double factor = weight * values[i];
            for (int j = i; j < columns.length; j++) {
                line[columns[j]] += factor * values[j];
            }
        }
    }

    /** Completes a symmetric matrix from what lies above its diagonal. */
    public static double[][] mirrored(double[][] upper) {
        for (int i = 0; i < upper.length; i++) {
            for (int j = 0; j < i; j++) {
                upper[i][j] = upper[j][i];
            }
        }
        return upper;
    }

    /** The same row without column 0, so that the others move down by one. */
    public DesignRow withoutFirst() {
        int from = columns.length > 0 && columns[0] == 0 ? 1 : 0;
        return new DesignRow(
                        Arrays.copyOfRange(columns, from, columns.length),
                        Arrays.copyOfRange(values, from, values.length))
                .after(-1);
    }

    /** The same row with a 1 in a later column. */
    public DesignRow with(int column) {
        DesignRow longer =
                new DesignRow(Arrays.copyOf(columns, columns.length + 1), Arrays.copyOf(values, values.length + 1));
        longer.columns[columns.length] = column;
        longer.values[values.length] = 1;
        return longer;
    }
}
