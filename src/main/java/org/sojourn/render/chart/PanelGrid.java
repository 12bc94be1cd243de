package org.sojourn.render.chart;

import java.util.List;
import java.util.function.Predicate;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;

/**
 * How a line chart's panels are arranged, and the height of each plot in pixels.
 *
 * @param crowded whether a panel has more lines than a reader can match to a legend
 */
record PanelGrid(int columns, int plotHeight, boolean crowded) {
    private static final int MOST_LINES_BY_LEGEND = 5;
    private static final int MOST_STACKED = 4;
    private static final int MOST_NAMES_IN_A_SMALL_PANEL = 2;

    static PanelGrid of(List<LineChart.Panel> panels, boolean sharedY, boolean narrow) {
        int count = panels.size();
        int lines = most(panels, PanelGrid::isCompared);
        int names = most(panels, series -> series.mark() == Series.Mark.NAMED_DOT);
        boolean crowded = lines > MOST_LINES_BY_LEGEND;
        if (narrow) {
            boolean single = count <= 3 || crowded || names > 0;
            return new PanelGrid(single ? 1 : 2, count == 1 || crowded ? 190 : single ? 145 : 110, crowded);
        }
        if (crowded) {
            // One under another, the lines have the whole width to part in, and can be named at their ends.
            return count <= MOST_STACKED
                    ? new PanelGrid(1, count == 1 ? 260 : count == 2 ? 200 : count == 3 ? 165 : 140, true)
                    : new PanelGrid(count <= 8 ? 2 : 3, 150, true);
        }
        if (count == 1) {
            return new PanelGrid(1, names > 0 ? 260 : 200, false);
        }
        if (names > MOST_NAMES_IN_A_SMALL_PANEL && count <= 6) {
            return new PanelGrid(2, 180, false);
        }
        // Panels with their own scales need room for their own ticks.
        int columns =
                count <= 3 ? count : count == 4 ? 2 : count <= 6 || count == 9 || (!sharedY && count <= 12) ? 3 : 4;
        int rows = (count + columns - 1) / columns;
        return new PanelGrid(
                columns, rows == 1 ? 190 : rows == 2 ? (names > 0 ? 175 : 145) : rows == 3 ? 125 : 110, false);
    }

    /** Whether it is the line of a scenario or category, rather than of the data, a model or a guide. */
    static boolean isCompared(Series series) {
        Ink.Role role = series.ink().role();
        return (role == Ink.Role.SCENARIO || role == Ink.Role.CATEGORY)
                && (series.mark() == Series.Mark.LINE || series.mark() == Series.Mark.STEPS);
    }

    /** The most names that any panel has among its series of some kind. */
    private static int most(List<LineChart.Panel> panels, Predicate<Series> kind) {
        return panels.stream()
                .mapToInt(panel -> (int) panel.series().stream()
                        .filter(kind)
                        .map(series -> series.label().toString())
                        .distinct()
                        .count())
                .max()
                .orElse(0);
    }
}
