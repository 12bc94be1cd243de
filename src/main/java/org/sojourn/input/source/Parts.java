package org.sojourn.input.source;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import org.sojourn.config.DataSource;
import org.sojourn.input.table.FileTable;
import org.sojourn.input.table.Rows;
import org.sojourn.text.Text;

/** Opens the files and sheets of a data entry, and names places in them. A line's number carries its part's in its high bits. */
final class Parts {
    private static final int LINE_BITS = 40;

    /** Says in which part a fault lies. */
    static final class Unreadable extends IOException {
        private static final long serialVersionUID = 1;

        final int part;
        final IOException fault;

        Unreadable(int part, IOException fault) {
            super(fault);
            this.part = part;
            this.fault = fault;
        }
    }

    private Parts() {}

    /** The entry's rows as one long table. */
    static Rows open(DataSource source) throws IOException {
        Rows rows = source.parts().size() == 1 ? open(source, 0) : new StackedRows(source);
        return source.missing().isEmpty() && source.firstOf().isEmpty() ? rows : new FilledRows(rows, source);
    }

    static Rows open(DataSource source, int index) throws IOException {
        DataSource.Part part = source.parts().get(index);
        try {
            FileTable table = FileTable.open(part.path(), part.form(), Header.known(source));
            try {
                return WideRows.ifWide(table, source);
            } catch (IOException e) {
                table.close();
                throw e;
            }
        } catch (IOException e) {
            throw new Unreadable(index, e);
        }
    }

    static long line(int part, long lineInPart) {
        return (long) part << LINE_BITS | lineInPart;
    }

    static int partOf(long line) {
        return (int) (line >>> LINE_BITS);
    }

    static long lineInPart(long line) {
        return line & ((1L << LINE_BITS) - 1);
    }

    private static boolean hasSheets(DataSource source) {
        return source.parts().size() > source.files().size();
    }

    /** What the column {@code part} holds. */
    static String name(DataSource source, int index) {
        DataSource.Part part = source.parts().get(index);
        if (!hasSheets(source)) {
            return part.file();
        }
        return (source.files().size() > 1 ? part.file() + " " : "")
                + part.form().sheet();
    }

    /** What a message calls the part. */
    static Text place(DataSource source, int index) {
        DataSource.Part part = source.parts().get(index);
        return hasSheets(source)
                ? say("source.sheet", part.file(), String.valueOf(part.form().sheet()))
                : Text.verbatim(part.file());
    }
}
