package org.sojourn.document;

import java.util.List;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/**
 * Estimates with intervals, one to a labelled row, in panels side by side that share the rows.
 *
 * @param panels the panels' titles; one empty title for a single plot
 * @param sharedX whether all panels have the same horizontal limits
 */
public record ForestChart(Axis x, boolean sharedX, List<Text> panels, List<Row> rows) implements Chart {
    /**
     * A row with an entry for each panel.
     *
     * @param group a heading above neighbouring rows of the same group, or empty
     */
    public record Row(Text group, Text label, Ink ink, List<Entry> entries) {}

    /** An estimate. A NaN value leaves the place empty, and NaN limits leave out the interval. */
    public record Entry(double value, double lower, double upper) {}

    @Override
    public Chart in(Wording wording) {
        return new ForestChart(
                x.in(wording),
                sharedX,
                panels.stream().map(wording::fix).toList(),
                rows.stream()
                        .map(row -> new Row(wording.fix(row.group), wording.fix(row.label), row.ink, row.entries))
                        .toList());
    }
}
