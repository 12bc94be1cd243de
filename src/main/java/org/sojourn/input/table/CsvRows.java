package org.sojourn.input.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** Delimited text. Each row overwrites one buffer, and only the cells asked for become strings. */
final class CsvRows extends AbstractBaseCsvCallbackHandler<Boolean> implements RowSource {
    private final TextFile file;
    private final Delimiter delimiter;
    private final Iterator<Boolean> rows;
    private char[] characters = new char[256];
    private int[] starts = new int[32];
    private boolean hasQuotes;

    CsvRows(TextFile file, java.io.Reader reader, Delimiter delimiter) {
        this.file = file;
        this.delimiter = delimiter;
        rows = CsvReader.builder()
                .fieldSeparator(delimiter.character())
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(this, reader)
                .iterator();
    }

    @Override
    protected void handleBegin(long line) {
        hasQuotes = false;
        // An empty line counts as one cell, which is never handed over.
        starts[1] = 0;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
        if (index >= Limits.COLUMNS) {
            throw new UncheckedIOException(Limits.exceeded("line " + line() + " has", Limits.COLUMNS, "columns"));
        }
        if (starts[index] + length > Limits.LINE) {
            throw new UncheckedIOException(Limits.exceeded(
                    "the row on line " + line() + ", which may have a stray quotation mark, has",
                    Limits.LINE,
                    "characters"));
        }
        if (index + 2 > starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        int end = starts[index] + length;
        if (end > characters.length) {
            characters = Arrays.copyOf(characters, 2 * end);
        }
        System.arraycopy(buffer, offset, characters, starts[index], length);
        starts[index + 1] = end;
        hasQuotes |= quoted;
    }

    @Override
    protected Boolean buildRecord() {
        return true;
    }

    @Override
    public boolean next() throws IOException {
        try {
            if (!rows.hasNext()) {
                return false;
            }
            rows.next();
            if (hasQuotes) {
                refuseSwallowedRows();
            }
            return true;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof UncheckedIOException limit) {
                throw limit.getCause();
            }
            throw new IOException("line " + line() + " is not valid CSV; look there for a stray quotation mark", e);
        }
    }

    /** A quotation mark left open makes the following rows part of one cell, where they would be lost unnoticed. */
    private void refuseSwallowedRows() throws IOException {
        for (int index = 0; index < width(); index++) {
            int commasAfterBreak = -1;
            for (int at = starts[index]; at < starts[index + 1]; at++) {
                if (characters[at] == '\n' || characters[at] == '\r') {
                    commasAfterBreak = 0;
                } else if (characters[at] == delimiter.character()
                        && commasAfterBreak >= 0
                        && ++commasAfterBreak >= width() - 1) {
                    throw new IOException("a quotation mark on line " + line() + " is not closed before the next row");
                }
            }
        }
    }

    @Override
    public boolean isBlank() {
        for (int at = 0; at < starts[width()]; at++) {
            if (!isSpace(characters[at])) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSpace(char character) {
        return character <= ' ' || character == '\u00a0';
    }

    @Override
    public long line() {
        return getStartingLineNumber();
    }

    @Override
    public int width() {
        return getFieldCount();
    }

    @Override
    public String cell(int index) {
        int from = starts[index];
        int to = starts[index + 1];
        while (from < to && isSpace(characters[from])) {
            from++;
        }
        while (from < to && isSpace(characters[to - 1])) {
            to--;
        }
        return new String(characters, from, to - from);
    }

    @Override
    public String format() {
        return file.format() + delimiter.description();
    }

    @Override
    public List<String> assumptions() {
        return file.assumptions();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
