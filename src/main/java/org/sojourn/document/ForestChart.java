package org.sojourn.document;

import java.util.List;

/**
 * Estimates with intervals, one to a labelled row, in panels side by side that share the rows.
 *
 * @param panels the panels' titles; one empty title for a single plot
 * @param sharedX whether all panels have the same horizontal limits
 */
public record ForestChart(Axis x, boolean sharedX, List<String> panels, List<Row> rows) implements Chart {
    /**
     * A row with an entry for each panel.
     *
     * @param group a heading above neighbouring rows of the same group, or empty
     */
    public record Row(String group, String label, Ink ink, List<Entry> entries) {}

    /** An estimate. A NaN value leaves the place empty, and NaN limits leave out the interval. */
    public record Entry(double value, double lower, double upper) {}
}
