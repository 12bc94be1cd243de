package org.sojourn.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of a file as text, blank ones too, read one at a time. An exception's message is fit for the user. */
interface RowSource extends Closeable {
    boolean next() throws IOException;

    /** Where the row starts in the file, from 1. */
    long line();

    int width();

    /** A cell's text, without spaces around it. */
    String cell(int index);

    default boolean isBlank() {
        return IntStream.range(0, width()).allMatch(index -> cell(index).isEmpty());
    }

    /** Whether a row ends at its last filled cell, so that a short one is whole. */
    default boolean omitsEmptyCells() {
        return false;
    }

    String format();

    /** What had to be assumed so far; each follows the file's name in a sentence. */
    default List<String> assumptions() {
        return List.of();
    }
}
