package org.sojourn.input.source;

import static org.sojourn.text.Message.say;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sojourn.config.Codes;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.table.Rows;
import org.sojourn.text.Text;

/** One condition of {@code where}, on a column of the file. */
final class RowFilter {
    private static final int MOST_REMEMBERED = 1 << 16;

    private final RowCursor cursor;
    private final String column;
    private final int index;
    private final Codes wanted;
    private final boolean keepsListed;
    private final Map<String, Boolean> kept = new HashMap<>();
    private final Set<String> matched = new HashSet<>();

    private final Set<String> seen = new TreeSet<>();
    private int part;

    RowFilter(RowCursor cursor, String column, int index, Codes wanted, boolean keepsListed) {
        this.cursor = cursor;
        this.keepsListed = keepsListed;
        this.column = column;
        this.index = index;
        this.wanted = wanted;
    }

    boolean keeps(Rows row) {
        if (part != cursor.part()) {
            part = cursor.part();
            kept.clear();
        }
        String text = row.cell(index);
        String cell = text.isEmpty() ? "\0" + row.label(index) : text;
        Boolean keep = kept.get(cell);
        if (keep == null) {
            if (cursor.rejectFault(index)) {
                return false;
            }
            String label = row.label(index);
            if (seen.size() < MOST_REMEMBERED) {
                seen.add(label.isEmpty() ? text : label);
            }
            String code = wanted.meaningOf(text, label);
            keep = (code != null) == keepsListed;
            if (code != null) {
                matched.add(code);
            }
            if (kept.size() < MOST_REMEMBERED) {
                kept.put(cell, keep);
            }
        }
        return keep;
    }

    /** The values asked for that no row had. */
    List<String> unmatched() {
        return wanted.listed().stream().filter(code -> !matched.contains(code)).toList();
    }

    String column() {
        return column;
    }

    Text valuesSeen() {
        return say("source.columnHolds", Quotes.quoted(column), Quotes.someQuoted(seen));
    }

    /** The setting with the values on file, where it asks for none of them. */
    Stream<Text> remedy() {
        return keepsListed && matched.isEmpty()
                ? Stream.of(Remedy.choice("  " + Yaml.text(column), List.copyOf(seen)))
                : Stream.empty();
    }
}
