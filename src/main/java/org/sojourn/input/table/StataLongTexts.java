package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.sojourn.text.Numeral;

/** A Stata file's strL texts, which follow the rows. A cell names the variable and row where its text first occurs. */
final class StataLongTexts {
    private static final long MOST_CELLS = 20_000_000;
    private static final int BINARY = 129;
    private static final int MOST_KEPT = 10_000;
    private static final int LONGEST_KEPT = 200;

    private final StataLayout layout;
    private final StataBytes bytes;

    /** For each strL variable's number, the place of each row's text in the file, or zero. */
    private final Map<Long, long[]> places = new HashMap<>();

    private final Map<Long, String> kept = new HashMap<>();

    /** How many bytes of a reference name the variable; zero until the first is met. */
    private int split;

    /** Passes over the texts, which {@code file} stands before. */
    StataLongTexts(StataLayout layout, StataBytes file) throws IOException {
        this.layout = layout;
        bytes = file.at(0);
        layout.tag("<strls>");
        while (layout.isTagged() && file.passes("GSO")) {
            long variable = file.unsigned(4);
            long row = file.unsigned(layout.isUnicode() ? 8 : 4);
            if (variable < 1 || variable > layout.variables().size() || row < 1 || row > layout.rows()) {
                throw file.damaged();
            }
            if (!places.containsKey(variable) && (places.size() + 1) * layout.rows() > MOST_CELLS) {
                throw FileLimits.exceeded(say("table.limit.longTexts", Numeral.of(MOST_CELLS)));
            }
            places.computeIfAbsent(variable, unused -> new long[(int) layout.rows()])[(int) row - 1] = file.position();
            file.skip(1);
            file.skip(file.unsigned(4));
        }
        layout.tag("</strls>");
    }

    /** The text that the eight bytes at {@code offset} of a row refer to. Rows count from 1. */
    String of(byte[] cells, int offset, long ownRow) throws IOException {
        if (bytes.unsigned(cells, offset, Long.BYTES) == 0) {
            return "";
        }
        if (split == 0) {
            // R's haven splits format 119 as 118. The first reference shows which, since it is to its own row.
            boolean narrow = places.containsKey(bytes.unsigned(cells, offset, 2))
                    && bytes.unsigned(cells, offset + 2, 6) == ownRow;
            split = !layout.isUnicode() ? 4 : layout.isWide() && !narrow ? 3 : 2;
        }
        long variable = bytes.unsigned(cells, offset, split);
        long row = bytes.unsigned(cells, offset + split, Long.BYTES - split);
        long[] rows = places.get(variable);
        if (rows == null || row < 1 || row > rows.length || rows[(int) row - 1] == 0) {
            throw new BadFile(say("table.stata.lacksText"));
        }
        long place = rows[(int) row - 1];
        String text = kept.get(place);
        if (text == null) {
            text = read(place);
            if (kept.size() < MOST_KEPT && text.length() <= LONGEST_KEPT) {
                kept.put(place, text);
            }
        }
        return text;
    }

    private String read(long place) throws IOException {
        bytes.moveTo(place);
        if (bytes.unsigned(1) == BINARY) {
            return "(binary)";
        }
        long length = bytes.unsigned(4);
        if (length > FileLimits.LINE) {
            throw FileLimits.exceeded(say("table.limit.longText", Numeral.of(FileLimits.LINE)));
        }
        return layout.text().of(bytes.take((int) length));
    }
}
