package org.sojourn.analysis.performance.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.NumberRange;
import org.sojourn.analysis.performance.model.ScreeningCounts;
import org.sojourn.analysis.performance.screening.ValueCodes.Value;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.text.Text;

/** A column whose distinct cells are each turned into a meaning once. */
final class ValueColumn<T> {
    private final Column<T> column;
    private final int index;

    /**
     * Opens a column, or refuses the file for lacking it.
     *
     * @param numeric whether its numbers matter, so that their decimal mark must be clear
     * @param key the setting that names it
     */
    ValueColumn(DataFile file, String name, boolean numeric, String key, Text remedy, Function<Value, T> meaning) {
        boolean ages = name.equals(ScreeningCounts.AGE);
        CellType<T> type = new CellType<>(
                numeric && !ages ? CellType.Content.NUMBER : CellType.Content.LABEL,
                Text.EMPTY,
                standard -> meaning.apply(
                        value(standard, ages, file.source().codes().containsKey(name))),
                (value, label) -> false);
        column = file.further(name, type, key, remedy);
        index = file.header().find(name);
    }

    /** The setting to show where a column is lacking: the lines down to its key, then the file's columns. */
    static Text choose(DataFile file, String... keys) {
        List<Object> lines = new ArrayList<>(List.of("performance:"));
        for (int depth = 1; depth < keys.length; depth++) {
            lines.add("  ".repeat(depth) + Yaml.text(keys[depth - 1]) + ":");
        }
        lines.add(Remedy.choice(
                "  ".repeat(keys.length) + Yaml.text(keys[keys.length - 1]),
                file.header().names()));
        return Remedy.yaml(lines.toArray());
    }

    private Value value(String standard, boolean ages, boolean recoded) {
        String label = recoded ? "" : column.label();
        String text = recoded ? standard : column.text();
        if (!ages) {
            return new Value(text, label, RangeText.band(standard));
        }
        // A code such as 11, labelled 50-54, is no age.
        NumberRange labelled = label.isEmpty() ? null : RangeText.ages(label);
        return new Value(text, label, labelled == null ? RangeText.ages(standard) : labelled);
    }

    /** Null where the cell has a problem, which is then recorded. */
    @Nullable
    T read() {
        return column.read();
    }

    @Nullable
    T peek() {
        return column.peek();
    }

    String text() {
        return column.text();
    }

    int index() {
        return index;
    }
}
