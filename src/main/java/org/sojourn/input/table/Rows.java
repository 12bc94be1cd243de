package org.sojourn.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** A header and the rows under it, one at a time. An exception's message is fit for the user. */
public interface Rows extends Closeable {
    /** Empty for an empty file. */
    List<String> header();

    long headerLine();

    boolean next() throws IOException;

    long line();

    /** Differs from the header's size only in a damaged row. */
    int width();

    String cell(int index);

    /** The file's own name for the column that a cell of this row is in. */
    default String columnOf(int index) {
        return header().get(index);
    }

    /** Short lines that say how the file was understood. */
    List<String> understanding();

    /** What was assumed or skipped; each follows the file's name in a sentence. */
    List<String> notices();
}
