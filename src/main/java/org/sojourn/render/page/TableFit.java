package org.sojourn.render.page;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How a table is brought within the margins. Details stay beside their values while the type can stay near its full
 * size; then they go underneath; only then does the type shrink further.
 *
 * @param scale of the type, against the usual size for tables
 * @param sparse whether its columns are so far apart that the eye needs rules to follow a row
 * @param shares of the table's width that each column takes
 * @param leastWidth in ems, at which the table still reads well
 */
record TableFit(double scale, boolean stacked, boolean sparse, double[] shares, double leastWidth) {
    /** The text's width in ems of table type, which is 8.5 pt in print.css. */
    private static final double ROOM = ReportView.TEXT_WIDTH * 0.75 / 8.5;

    private static final double SMALLEST_BESIDE = 0.92;
    private static final double SMALLEST_COMFORTABLE = 0.84;

    static TableFit of(List<ColumnMeasure> columns, List<TableLayout.Group> groups) {
        boolean stacked = sum(widths(columns, groups, column -> column.comfortable(false))) * SMALLEST_BESIDE > ROOM;
        double[] least = widths(columns, groups, column -> column.least(stacked));
        double[] comfortable = widths(columns, groups, column -> column.comfortable(stacked));
        double[] unwrapped = widths(
                columns, groups, column -> column.numeric() ? column.comfortable(stacked) : column.ample(stacked));
        double[] ample = widths(columns, groups, column -> column.ample(stacked));
        double scale =
                Math.min(Math.min(1, ROOM / sum(least)), Math.max(SMALLEST_COMFORTABLE, ROOM / sum(comfortable)));
        double room = ROOM / scale;
        double[] widths = least.clone();
        grow(widths, comfortable, room);
        grow(widths, unwrapped, room);
        grow(widths, ample, room);
        grow(widths, Arrays.stream(widths).map(width -> width + room).toArray(), room);
        return new TableFit(
                scale,
                stacked,
                sum(ample) < ROOM * 0.62,
                Arrays.stream(widths).map(width -> width / room).toArray(),
                Math.min(room, sum(comfortable)));
    }

    /** Moves every width the same part of the way to its target, as far as the room allows. */
    private static void grow(double[] widths, double[] targets, double room) {
        double wanted = IntStream.range(0, widths.length)
                .mapToDouble(i -> Math.max(0, targets[i] - widths[i]))
                .sum();
        double part = wanted <= 0 ? 0 : Math.max(0, Math.min(1, (room - sum(widths)) / wanted));
        for (int i = 0; i < widths.length; i++) {
            widths[i] += part * Math.max(0, targets[i] - widths[i]);
        }
    }

    /** The columns' widths, widened where a word of their group's header would not fit above them. */
    private static double[] widths(
            List<ColumnMeasure> columns, List<TableLayout.Group> groups, ToDoubleFunction<ColumnMeasure> measure) {
        double[] widths = columns.stream().mapToDouble(measure).toArray();
        int first = 0;
        for (TableLayout.Group group : groups) {
            int end = first + group.span();
            double lacking = ColumnMeasure.widestWord(group.label())
                    + 1.2
                    - Arrays.stream(widths, first, end).sum();
            for (int i = first; i < end; i++) {
                widths[i] += Math.max(0, lacking) / group.span();
            }
            first = end;
        }
        return widths;
    }

    private static double sum(double[] widths) {
        return Arrays.stream(widths).sum();
    }
}
