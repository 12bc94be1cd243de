package org.sojourn.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.text.Text;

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
    List<Text> readAs();

    /** What was assumed or skipped, in whole sentences that name the file. */
    List<Text> remarks(Text file);

    /** The label that the file gives a cell's value; empty where it has none. */
    String label(int index);

    /** Why a cell holds no value, as a spreadsheet's error does, to follow its quoted text; null where it is sound. */
    @Nullable
    Text fault(int index);

    /** Whether the row is from a workbook whose dates count from 1904. */
    boolean countsDaysFrom1904();

    /** The files that are read besides the one named. */
    List<Path> companions();
}
