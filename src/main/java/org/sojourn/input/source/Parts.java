package org.sojourn.input.source;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;
import org.sojourn.config.DataSource;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.table.FileTable;
import org.sojourn.input.table.Rows;
import org.sojourn.input.table.SettingNeeded;

/** Opens the files and sheets of a data entry, and names places in them. A line's number carries its part's in its high bits. */
final class Parts {
    private static final int LINE_BITS = 40;

    /** Says in which part a fault lies. */
    static final class Unreadable extends IOException {
        private static final long serialVersionUID = 1;

        private final int part;
        private final IOException fault;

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
    static String place(DataSource source, int index) {
        DataSource.Part part = source.parts().get(index);
        return part.file() + (hasSheets(source) ? " (sheet " + part.form().sheet() + ")" : "");
    }

    /** Records why a part cannot be read. */
    static void report(IOException thrown, DataSource source, InputLog findings) {
        int part = thrown instanceof Unreadable located ? located.part : 0;
        IOException fault = thrown instanceof Unreadable located ? located.fault : thrown;
        findings.problem(place(source, part), cause(fault, source, part));
    }

    private static String cause(IOException e, DataSource source, int part) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file (data." + source.kind().key()
                    + "). Paths are relative to the configuration, so this one leads to "
                    + source.parts().get(part).path().toAbsolutePath().normalize() + ".";
        }
        if (e instanceof EOFException || e instanceof ZipException) {
            return "is a gzip file that is damaged or cut short. Copy or pack it again.";
        }
        return "cannot be read: " + (e instanceof AccessDeniedException ? "permission is denied" : e.getMessage()) + "."
                + (e instanceof SettingNeeded needed ? Remedy.of(source, needed.setting()) : "");
    }
}
