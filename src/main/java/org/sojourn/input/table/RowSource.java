package org.sojourn.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.text.Text;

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

    /** Whether the first row holds the names and all others data, so that none is a title or footnote. */
    default boolean isBareTable() {
        return false;
    }

    Text format();

    /** What had to be assumed so far; whole sentences, with the file's name. */
    default List<Text> assumptions(Text name) {
        return List.of();
    }

    /** The label that the file gives a value of a column; empty where it has none. */
    default String label(int index, String cell) {
        return "";
    }

    /** Why a cell with this text holds no value, to follow the quoted text; null where it is sound. */
    default @Nullable Text fault(String cell) {
        return null;
    }

    /** Whether it is a workbook whose dates count from 1904. */
    default boolean countsDaysFrom1904() {
        return false;
    }

    /** The files that are read besides the one named. */
    default List<Path> companions() {
        return List.of();
    }
}
