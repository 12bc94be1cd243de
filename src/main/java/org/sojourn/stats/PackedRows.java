package org.sojourn.stats;

import java.util.List;

/** Rows of a design laid end to end in memory, for likelihoods that pass over every case many times. */
final class PackedRows {
    private final int[] starts;
    private final int[] columns;
    private final double[] values;

    PackedRows(List<DesignRow> rows) {
        starts = new int[rows.size() + 1];
        for (int row = 0; row < rows.size(); row++) {
            starts[row + 1] = starts[row] + rows.get(row).columns().length;
        }
        columns = new int[starts[rows.size()]];
        values = new double[columns.length];
        for (int row = 0; row < rows.size(); row++) {
            System.arraycopy(rows.get(row).columns(), 0, columns, starts[row], starts[row + 1] - starts[row]);
            System.arraycopy(rows.get(row).values(), 0, values, starts[row], starts[row + 1] - starts[row]);
        }
    }

    double times(int row, double[] coefficients) {
        double sum = 0;
        for (int i = starts[row]; i < starts[row + 1]; i++) {
            sum += values[i] * coefficients[columns[i]];
        }
        return sum;
    }

    void addTo(int row, double[] vector, double weight) {
        for (int i = starts[row]; i < starts[row + 1]; i++) {
            vector[columns[i]] += weight * values[i];
        }
    }

    /** Adds weight times a row's outer product to the lower triangle of a matrix. */
    void addSquare(int row, double[][] matrix, double weight) {
        int start = starts[row];
        for (int i = start; i < starts[row + 1]; i++) {
            double[] line = matrix[columns[i]];
            double factor = weight * values[i];
            for (int j = start; j <= i; j++) {
                line[columns[j]] += factor * values[j];
            }
        }
    }
}
