package org.sojourn.analysis.since;

import static org.sojourn.text.Message.say;
import org.sojourn.text.Text;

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

    Estimate estimate(String column) {
        String prefix = column.equals("estimate") ? "" : column + "_";
        return new Estimate(number(column), number(prefix + "lower"), number(prefix + "upper"));
    }

    boolean isHidden() {
        return is("hidden", "true");
    }

    List<String> key(List<String> columns) {
        return columns.stream().map(this::text).toList();
    }
}
