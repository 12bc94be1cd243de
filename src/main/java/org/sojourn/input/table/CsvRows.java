package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** Delimited text. Each row overwrites one buffer, and only the cells asked for become strings. */
final class CsvRows extends AbstractBaseCsvCallbackHandler<Boolean> implements RowSource {
    private static final int KNOWN_BITS = 13;

    private final TextFile file;

    private final Delimiter delimiter;
    private final Iterator<Boolean> rows;
    private char[] characters = new char[256];
    private int[] starts = new int[32];

    /** Short cells seen before, by their hash. A file repeats a few thousand, which are then not made again for each row. */
    private final String[] known = new String[1 << KNOWN_BITS];

    /** Their characters, a byte each. None is zero, so no two cells pack alike. */
    private final long[] packed = new long[known.length];

    private boolean hasQuotes;
    private int widest;

    CsvRows(TextFile file, Delimiter delimiter) throws IOException {
        this.file = file;
        this.delimiter = delimiter;

        rows = CsvReader.builder()
                .fieldSeparator(delimiter.character())
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(this, WonderNotes.SIGNATURE.matcher(file.start()).lookingAt() ? new WonderNotes(file) : file)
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
        int end = starts[index] + length;
        if (index + 2 > starts.length || end > characters.length) {
            grow(index, end);
        }
        System.arraycopy(buffer, offset, characters, starts[index], length);
        starts[index + 1] = end;
        hasQuotes |= quoted;
    }

    private void grow(int index, int end) {
        if (index >= FileLimits.COLUMNS) {
            throw new UncheckedIOException(
                    FileLimits.exceeded(say("table.limit.lineColumns", line(), Numeral.of(FileLimits.COLUMNS))));
        }
        if (end > FileLimits.LINE) {
            throw new UncheckedIOException(
                    FileLimits.exceeded(say("table.limit.strayQuote", line(), Numeral.of(FileLimits.LINE))));
        }
        if (index + 2 > starts.length) {
            starts = Arrays.copyOf(starts, Math.min(2 * starts.length, FileLimits.COLUMNS + 1));
        }
        if (end > characters.length) {
            characters = Arrays.copyOf(characters, Math.min(2 * end, FileLimits.LINE));
        }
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
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof UncheckedIOException limit) {
                throw limit.getCause();
            }
            throw new BadFile(say("table.invalidCsv", line()), e);
        }
        widest = Math.max(widest, width());
        if (hasQuotes && widest > 1) {
            refuseSwallowedRows();
        }
        return true;
    }

    /** A quotation mark left open makes the following rows part of one cell, where they would be lost unnoticed. */
    private void refuseSwallowedRows() throws IOException {
        for (int index = 0; index < width(); index++) {
            int delimiters = 0;
            boolean breaks = false;
            for (int at = starts[index]; at < starts[index + 1]; at++) {
                breaks |= characters[at] == '\n' || characters[at] == '\r';
                delimiters += characters[at] == delimiter.character() ? 1 : 0;
            }
            if (breaks && delimiters >= widest - 1) {
                throw new BadFile(say("table.openQuote", line()));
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
        // After a space, the parser takes quotation marks for part of the text.
        int quote =
                from > starts[index] && to - from > 1 && characters[from] == '"' && characters[to - 1] == '"' ? 1 : 0;
        return textOf(from + quote, to - quote);
    }

    private String textOf(int from, int to) {
        long key = 0;
        int bits = 0;
        for (int at = from; at < to && to - from <= Long.BYTES; at++) {
            key = key << Byte.SIZE | characters[at];
            bits |= characters[at];
        }
        if (key == 0 || bits > 0xff) {
            return from == to ? "" : new String(characters, from, to - from);
        }
        int place = (int) ((key * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - KNOWN_BITS));
        if (packed[place] != key) {
            packed[place] = key;
            known[place] = new String(characters, from, to - from);
        }
        return known[place];
    }

    @Override
    public Text format() {
        return file.format(delimiter);
    }

    @Override
    public List<Text> assumptions(Text name) {
        return file.assumptions(name);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
