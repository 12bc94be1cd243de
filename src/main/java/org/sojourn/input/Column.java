package org.sojourn.input;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Codes;

/** One column of a data file, read at the file's current row. */
final class Column<T> {
    /** Columns repeat a few values, so each is parsed once; this bounds the memory for those that do not. */
    private static final int MOST_REMEMBERED = 1 << 17;

    private final DataFile file;
    private final int index;
    private final CellType<T> type;
    private final @Nullable Codes codes;
    private final Map<String, T> parsed = new HashMap<>();

    Column(DataFile file, int index, CellType<T> type, @Nullable Codes codes) {
        this.file = file;
        this.index = index;
        this.type = type;
        this.codes = codes;
    }

    /** The cell's value; or null, with a problem recorded. */
    @Nullable
    T read() {
        T value = peek();
        if (value == null) {
            reject(type.cause());
        }
        return value;
    }

    /** The cell's value, or null without complaint. */
    @Nullable
    T peek() {
        String text = text();
        T value = parsed.get(text);
        if (value == null) {
            value = type.parser().apply(recoded(text));
            if (value != null && parsed.size() < MOST_REMEMBERED) {
                parsed.put(text, value);
            }
        }
        return value;
    }

    /** The cell as the file has it. */
    String text() {
        return file.cell(index);
    }

    private String recoded(String text) {
        return codes == null ? text : Objects.requireNonNullElse(codes.meaningOf(text), text);
    }

    /** Records a problem with this cell; {@code cause} follows its quoted text and is the same for all of its kind. */
    void reject(String cause) {
        file.rejectCell(index, cause);
    }
}
