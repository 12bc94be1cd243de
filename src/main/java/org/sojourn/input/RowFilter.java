package org.sojourn.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sojourn.config.Codes;
import org.sojourn.input.table.Rows;

/** One condition of {@code where}, on a column of the file. */
final class RowFilter {
    private static final int MOST_REMEMBERED = 1 << 16;

    private final String column;
    private final int index;
    private final Codes wanted;
    private final boolean keepsListed;
    private final Map<String, Boolean> kept = new HashMap<>();
    private final Set<String> matched = new HashSet<>();

    RowFilter(String column, int index, Codes wanted, boolean keepsListed) {
        this.keepsListed = keepsListed;
        this.column = column;
        this.index = index;
        this.wanted = wanted;
    }

    boolean keeps(Rows row) {
        String cell = row.cell(index);
        Boolean keep = kept.get(cell);
        if (keep == null) {
            String code = wanted.meaningOf(cell);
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
                .map(Findings::quoted)
                .toList();
    }

    String column() {
        return column;
    }

    String valuesSeen() {
        return "Column " + Findings.quoted(column) + " holds "
                + Findings.some(
                        kept.keySet().stream().sorted().map(Findings::quoted).toList()) + ".";
    }
}
