package org.sojourn.input;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Codes;
import org.sojourn.config.Notation;

/** One column of a data file, read at the file's current row. */
final class Column<T> {
    /** Columns repeat a few values, so each is parsed once; this bounds the memory for those that do not. */
    private static final int MOST_REMEMBERED = 1 << 16;

    private final DataFile file;
    private final int index;
    private final CellType<T> type;
    private final @Nullable CellForm form;
    private final @Nullable Codes codes;
    private final Map<String, @Nullable T> parsed = new HashMap<>();

    Column(DataFile file, int index, String name, CellType<T> type, @Nullable Codes codes) {
        this.file = file;
        this.index = index;
        this.type = type;
        this.codes = codes;
        form = switch (type.content()) {
            case LABEL -> null;
            case NUMBER -> new NumberForm(file, index);
            case AGE_OR_YEAR ->
                new AgeOrYearForm(
                        type, file.source().kind().mayHaveTwoDigitYears(name) ? new Century(file, name) : null);
            case DATE -> new DateForm(file, index, name);
        };
    }

    boolean isPresent() {
        return index != Header.NONE;
    }

    String description() {
        String found = form == null ? "" : form.description();
        return "column " + Findings.quoted(file.name(index)) + (found.isEmpty() ? "" : " (" + found + ")");
    }

    /** The cell's value; or null, with a problem recorded. */
    @Nullable
    T read() {
        T value = peek();
        if (value == null) {
            reject(form != null && standard(text()) == null ? form.problem() : type.cause());
        }
        return value;
    }

    /** The cell's value, or null without complaint. */
    @Nullable
    T peek() {
        String text = text();
        // Parsing such a date is quicker than finding it among tens of thousands.
        if (type.content() == CellType.Content.DATE && codes == null && Notation.isShapedAsDate(text)) {
            return parse(text);
        }
        T value = parsed.get(text);
        if (value == null && !parsed.containsKey(text)) {
            value = parse(text);
            if (parsed.size() < MOST_REMEMBERED) {
                parsed.put(text, value);
            }
        }
        return value;
    }

    private @Nullable T parse(String text) {
        String standard = standard(text);
        return standard == null ? null : type.parser().apply(standard);
    }

    private @Nullable String standard(String text) {
        String meaning = codes == null ? null : codes.meaningOf(text);
        if (meaning != null) {
            return meaning;
        }
        return form == null ? text : form.standard(text);
    }

    /** The cell as the file has it. */
    String text() {
        return file.cell(index);
    }

    /** Records a problem with this cell; {@code cause} follows its quoted text and is the same for all of its kind. */
    void reject(String cause) {
        file.rejectCell(index, cause);
    }
}
