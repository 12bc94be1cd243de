package org.sojourn.input;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Codes;
import org.sojourn.registry.Case;

/** One column of a data file, read at the file's current row. */
final class Column<T> {
    /** Columns repeat a few values, so each is parsed once; this bounds the memory for those that do not. */
    private static final int MOST_REMEMBERED = 1 << 17;

    private static final Set<String> LABELS =
            Set.of("id", "area", "region", "district", "sex", "stage", "status", "mode");
    private static final Set<String> BANDS =
            Set.of("age", "age_group", "age_at_death", "detectable_age", "age_at_diagnosis", "year");

    private final DataFile file;
    private final String name;
    private final @Nullable CellForm form;
    private final boolean isDate;
    private final int index;
    private final CellType<T> type;
    private final @Nullable Codes codes;
    private final Map<String, T> parsed = new HashMap<>();
    private boolean isFurther;

    Column(DataFile file, int index, String name, CellType<T> type, @Nullable Codes codes) {
        this.file = file;
        this.index = index;
        this.name = name;
        this.type = type;
        this.codes = codes;
        isDate = name.endsWith("_date");
        if (isDate) {
            form = new DateForm(file, index, name);
        } else {
            form = LABELS.contains(name) ? null : new NumberForm(file, index);
        }
    }

    /** A column of any content, whose numbers are given with a decimal point. */
    static Column<String> further(DataFile file, int index, String name) {
        Column<String> column = new Column<>(file, index, name, CellType.TEXT, null);
        column.isFurther = true;
        return column;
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
            reject(form != null && standard(file.cell(index)) == null ? form.problem() : type.cause());
        }
        return value;
    }

    /** The cell's value, or null without complaint. */
    @Nullable
    T peek() {
        String text = file.cell(index);
        // Parsing such a date is quicker than finding it among tens of thousands.
        if (isDate && text.length() == 10 && text.charAt(4) == '-') {
            return parse(text);
        }
        T value = parsed.get(text);
        if (value == null) {
            value = parse(text);
            if (value != null && parsed.size() < MOST_REMEMBERED) {
                parsed.put(text, value);
                noteMissingStage(text, value);
            }
        }
        return value;
    }

    private @Nullable T parse(String text) {
        String standard = standard(text);
        return standard == null ? null : type.parser().apply(standard);
    }

    private void noteMissingStage(String text, T value) {
        if (name.equals("stage") && !text.isEmpty() && CellType.isMissing(text) && value.equals(Case.UNKNOWN_STAGE)) {
            file.notice("A stage written as " + Findings.quoted(text) + " in "
                    + file.source().file() + " counts as unknown.");
        }
    }

    private @Nullable String standard(String text) {
        String meaning = codes == null ? null : codes.meaningOf(text);
        if (meaning != null || form == null) {
            return meaning == null ? text : meaning;
        }
        return form.standard(BANDS.contains(name) ? NumberForm.band(text) : text);
    }

    /** The cell as the file has it, but for the decimal mark of a {@link #further} column. */
    String text() {
        String text = file.cell(index);
        if (!isFurther || isDate || form == null || (text.indexOf(',') < 0 && text.indexOf('.') < 0)) {
            return text;
        }
        String standard = form.standard(text);
        if (standard == null) {
            reject(form.problem());
        }
        return standard == null ? "" : standard;
    }

    /** Records a problem with this cell; {@code cause} follows its quoted text and is the same for all of its kind. */
    void reject(String cause) {
        file.rejectCell(index, cause);
    }
}
