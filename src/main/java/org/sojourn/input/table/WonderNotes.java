package org.sojourn.input.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/** A CDC WONDER export as valid CSV. The notes under its rows are quoted, but quotation marks within them may not be doubled. */
final class WonderNotes extends Reader {
    static final Pattern SIGNATURE = Pattern.compile("\"Notes\"[\\t,]");

    private static final String RULE = "\"---\"";

    private final BufferedReader lines;
    private String line = "";
    private int at;
    private boolean inNotes;

    WonderNotes(Reader file) {
        lines = new BufferedReader(file);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (at == line.length()) {
            String next = lines.readLine();
            if (next == null) {
                return -1;
            }
            inNotes |= next.equals(RULE);
            line = (inNotes && isNote(next) ? '"' + next.replace("\"", "") + '"' : next) + '\n';
            at = 0;
        }
        int count = Math.min(length, line.length() - at);
        line.getChars(at, at + count, into, offset);
        at += count;
        return count;
    }

    /** Rows of a second table must stay rows, so that they are refused rather than skipped. */
    private static boolean isNote(String text) {
        return text.startsWith("\"") && text.endsWith("\"") && !text.contains("\t") && !text.contains("\",\"");
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
