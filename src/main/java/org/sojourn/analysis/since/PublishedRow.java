package org.sojourn.analysis.since;

import java.util.List;
import java.util.Map;
import org.sojourn.document.DataTable;
import org.sojourn.document.Tidy;
import org.sojourn.stats.Estimate;

/** A row of a report's tidy table, whose cells are texts and numbers. An empty cell is absent. */
record PublishedRow(Map<String, DataTable.Value> cells) {
    String text(String column) {
        return Tidy.written(cells.getOrDefault(column, new DataTable.Empty()));
    }

    boolean is(String column, String text) {
        return text(column).equals(text);
    }

    double number(String column) {
        return cells.get(column) instanceof DataTable.Numeric numeric ? numeric.number() : Double.NaN;
    }

    /** A projected number takes its prediction limits, as in the key findings. */
    Estimate estimate(String column) {
        String prefix = switch (column) {
            case "estimate" -> "";
            case "expected" -> "prediction_";
            default -> column + "_";
        };
        return new Estimate(number(column), number(prefix + "lower"), number(prefix + "upper"));
    }

    boolean isHidden() {
        return is("hidden", "true");
    }

    List<String> key(List<String> columns) {
        return columns.stream().map(this::text).toList();
    }
}
