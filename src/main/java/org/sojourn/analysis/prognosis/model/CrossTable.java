package org.sojourn.analysis.prognosis.model;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.registry.Registry;
import org.sojourn.stats.FitException;

/**
 * All of the study's cases by two columns.
 *
 * @param cells in order of the first column's levels and then the second's, where an empty level is a missing value
 */
public record CrossTable(String rowTerm, String columnTerm, List<Cell> cells) {
    private static final int MOST_COLUMNS = 10;

    /** The cases with one pair of levels, and their share of the row. */
    public record Cell(String row, String column, double cases, double share) {}

    static CrossTable of(Registry registry, PrognosisSettings settings) {
        Variable rows = variable(0, Sample.MOST_LEVELS, registry, settings);
        Variable columns = variable(1, MOST_COLUMNS, registry, settings);
        double[][] counts =
                new double[rows.levels().size() + 1][columns.levels().size() + 1];
        for (int i = 0; i < registry.cases().rows(); i++) {
            counts[place(rows, i)][place(columns, i)] += registry.cases().get(i).count();
        }
        int last = columns.levels().size();
        int width = Arrays.stream(counts).anyMatch(row -> row[last] > 0) ? last + 1 : last;
        List<Cell> cells = new ArrayList<>();
        for (int row = 0; row < counts.length; row++) {
            double total = Arrays.stream(counts[row]).sum();
            for (int column = 0; column < width && total > 0; column++) {
                cells.add(new Cell(
                        level(rows, row), level(columns, column), counts[row][column], counts[row][column] / total));
            }
        }
        return new CrossTable(rows.name(), columns.name(), cells);
    }

    private static Variable variable(int which, int mostLevels, Registry registry, PrognosisSettings settings) {
        Variable variable = Variable.categorical(settings.crossTable().get(which), registry, settings);
        if (variable.levels().size() > mostLevels) {
            throw new FitException(say(
                    "prognosis.fit.manyValues",
                    variable.name(),
                    variable.levels().size(),
                    mostLevels));
        }
        return variable;
    }

    private static int place(Variable variable, int row) {
        double value = variable.byRow().applyAsDouble(row);
        return Double.isNaN(value) ? variable.levels().size() : (int) value;
    }

    private static String level(Variable variable, int place) {
        return place < variable.levels().size() ? variable.levels().get(place) : "";
    }
}
