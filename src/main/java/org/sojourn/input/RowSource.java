package org.sojourn.input;

import java.io.IOException;

/** A table of text, read one row at a time, whatever the file's format. The header is the first row. */
interface RowSource extends java.io.Closeable {
    /** Moves to the next row that is not blank; false at the end. An exception's message is fit for the user. */
    boolean next() throws IOException;

    /** Where the row starts in the file, from 1. */
    long line();

    int width();

    /** A cell's text, without spaces around it. */
    String cell(int index);

    /** The checksum of the file as it is stored; known once every row is read. */
    String sha256() throws IOException;
}
