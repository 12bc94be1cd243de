package org.sojourn.input.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataSource;
import org.sojourn.input.table.Rows;
import org.sojourn.text.Text;

/** The current row of a data entry: that of the reading proper, or of a scan that interrupts it. */
final class RowCursor {
    private final DataSource source;
    private final FileProblems problems;
    private final boolean isStacked;
    private @Nullable Rows rows;
    private int part;
    private boolean scanning;

    RowCursor(DataSource source, FileProblems problems) {
        this.source = source;
        this.problems = problems;
        isStacked = source.parts().size() > 1;
    }

    /** Goes to before the first row. */
    void open() {
        try {
            close();
            rows = Parts.open(source);
        } catch (IOException e) {
            problems.refuse(e);
        }
    }

    boolean isOpen() {
        return rows != null;
    }

    Rows row() {
        return requireNonNull(rows);
    }

    /** Which of the stacked files or sheets the row is in. */
    int part() {
        return part;
    }

    boolean advance() throws IOException {
        boolean more = row().next();
        if (more && isStacked) {
            part = Parts.partOf(row().line());
        }
        return more;
    }

    /** Shows the rows of this width in a pass of their own, until {@code goOn} gives false, and then comes back. */
    void scan(int width, Predicate<Rows> goOn) {
        Rows interrupted = rows;
        int interruptedPart = part;
        boolean wasScanning = scanning;
        try (Rows again = Parts.open(source)) {
            rows = again;
            scanning = true;
            boolean more = true;
            while (more && advance()) {
                more = again.width() != width || goOn.test(again);
            }
        } catch (IOException e) {
            problems.refuse(e);
        } finally {
            scanning = wasScanning;
            rows = interrupted;
            part = interruptedPart;
        }
    }

    String cell(int index) {
        return row().cell(index);
    }

    String label(int index) {
        return row().label(index);
    }

    /** Whether the cell holds an error instead of a value; if so, the reading proper records that. */
    boolean rejectFault(int index) {
        Text fault = row().fault(index);
        if (fault != null && !scanning) {
            rejectCell(index, fault, FileProblems.NO_REMEDY);
        }
        return fault != null;
    }

    /** {@code remedy} is given all the values that were rejected for this cause. */
    void rejectCell(int index, Text cause, Function<List<String>, Text> remedy) {
        String shown = cell(index).isEmpty() ? label(index) : cell(index);
        problems.rejectValue(row().line(), row().columnOf(index), shown, cause, remedy);
    }

    void close() throws IOException {
        if (rows != null) {
            rows.close();
        }
    }
}
