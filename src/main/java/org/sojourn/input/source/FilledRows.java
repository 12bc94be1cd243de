package org.sojourn.input.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Codes;
import org.sojourn.config.DataSource;
import org.sojourn.config.Notation;
import org.sojourn.input.table.Rows;
import org.sojourn.text.Text;

/**
 * Rows in which the values under {@code missing} are emptied, and kept as labels; with a further column for each list
 * under {@code columns}, which holds the first of its values that is not missing.
 */
final class FilledRows extends ForwardingRows {
    private static final int MOST_REMEMBERED = 1 << 16;

    private final Rows rows;
    private final int own;
    private final List<String> header;
    private final @Nullable MissingValues[] missing;
    private final List<int[]> alternatives = new ArrayList<>();

    private record MissingValues(Codes codes, Map<String, Boolean> known) {}

    FilledRows(Rows rows, DataSource source) {
        this.rows = rows;
        own = rows.header().size();
        header = new ArrayList<>(rows.header());
        missing = new MissingValues[own];
        Header names = new Header(source, rows.header());
        source.missing()
                .forEach((column, codes) -> names.named(column)
                        .forEach(index -> missing[index] = new MissingValues(codes, new HashMap<>())));
        source.firstOf().forEach((name, columns) -> {
            if (columns.stream().allMatch(column -> names.named(column).size() == 1)) {
                header.add(name);
                alternatives.add(columns.stream()
                        .mapToInt(column -> names.named(column).get(0))
                        .toArray());
            }
        });
    }

    @Override
    Rows inner() {
        return rows;
    }

    @Override
    int origin(int index) {
        if (index < own) {
            return index;
        }
        int[] columns = alternatives.get(index - own);
        int fallback = columns[0];
        for (int column : columns) {
            String cell = rows.cell(column);
            if (!Notation.isMissing(cell) && !isListed(column, cell)) {
                return column;
            }
            fallback = StackedRows.ABSENT.equals(rows.fault(fallback)) ? column : fallback;
        }
        return fallback;
    }

    private boolean isListed(int column, String cell) {
        MissingValues values = missing[column];
        if (values == null) {
            return false;
        }
        String label = rows.label(column);
        Boolean listed = label.isEmpty() ? values.known.get(cell) : null;
        if (listed == null) {
            // Here a lone * is the mark of a suppressed cell, since no column is missing throughout.
            String code = values.codes.codeOf(cell, label);
            listed = code != null && (!code.equals(Codes.ANY) || cell.equals(Codes.ANY));
            if (label.isEmpty() && values.known.size() < MOST_REMEMBERED) {
                values.known.put(cell, listed);
            }
        }
        return listed;
    }

    @Override
    public String cell(int index) {
        int column = origin(index);
        String cell = rows.cell(column);
        return isListed(column, cell) ? "" : cell;
    }

    @Override
    public String label(int index) {
        int column = origin(index);
        String cell = rows.cell(column);
        return isListed(column, cell) ? cell : rows.label(column);
    }

    /** An error that is listed as missing is no longer one. */
    @Override
    public @Nullable Text fault(int index) {
        int column = origin(index);
        return isListed(column, rows.cell(column)) ? null : rows.fault(column);
    }

    @Override
    public List<String> header() {
        return header;
    }
}
