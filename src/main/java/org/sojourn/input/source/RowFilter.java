package org.sojourn.input.source;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sojourn.config.Codes;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.table.Rows;

/** One condition of {@code where}, on a column of the file. */
final class RowFilter {
    private static final int MOST_REMEMBERED = 1 << 16;

    private final DataFile file;
    private final String column;
    private final int index;
    private final Codes wanted;
    private final boolean keepsListed;
    private final Map<String, Boolean> kept = new HashMap<>();
    private final Set<String> matched = new HashSet<>();

    private final Set<String> seen = new TreeSet<>();
    private int part;

    RowFilter(DataFile file, String column, int index, Codes wanted, boolean keepsListed) {
        this.file = file;
        this.keepsListed = keepsListed;
        this.column = column;
        this.index = index;
        this.wanted = wanted;
    }

    boolean keeps(Rows row) {
        if (part != file.part()) {
            part = file.part();
            kept.clear();
        }
        String text = row.cell(index);
        String cell = text.isEmpty() ? "\0" + row.label(index) : text;
        Boolean keep = kept.get(cell);
        if (keep == null) {
            if (file.rejectFault(index)) {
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
        return wanted.listed().stream()
                .filter(code -> !matched.contains(code))
                .map(InputLog::quoted)
                .toList();
    }

    String column() {
        return column;
    }

    String valuesSeen() {
        return "Column " + InputLog.quoted(column) + " holds "
                + InputLog.some(seen.stream().map(InputLog::quoted).toList()) + ".";
    }

    /** The setting with the values on file, where it asks for none of them. */
    Stream<String> remedy() {
        return keepsListed && matched.isEmpty()
                ? Stream.of("  " + Yaml.text(column) + ": " + Remedy.oneOf(List.copyOf(seen)))
                : Stream.empty();
    }
}
