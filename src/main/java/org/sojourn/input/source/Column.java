package org.sojourn.input.source;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Codes;
import org.sojourn.config.Notation;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.AgeOrYearForm;
import org.sojourn.input.cell.CellForm;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Cells;
import org.sojourn.input.cell.Century;
import org.sojourn.input.cell.DateForm;
import org.sojourn.input.cell.NumberForm;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/** One column of a data file, read at the file's current row. */
public final class Column<T> {
    /** Columns repeat a few values, so each is parsed once; this bounds the memory for those that do not. */
    private static final int MOST_REMEMBERED = 1 << 16;

    private final DataFile file;
    private final RowCursor cursor;
    private final int index;
    private final String name;
    private final CellType<T> type;
    private final @Nullable Codes codes;
    private final Map<String, @Nullable T> parsed = new HashMap<>();
    private final Set<String> matchedCodes = new LinkedHashSet<>();
    private boolean earlierPartLackedDay;

    /** Each of several stacked files has its own decimal mark, order of dates and labels. */
    private int part;

    private @Nullable CellForm form;

    Column(DataFile file, RowCursor cursor, int index, String name, CellType<T> type, @Nullable Codes codes) {
        this.file = file;
        this.cursor = cursor;
        this.index = index;
        this.name = name;
        this.type = type;
        this.codes = codes;
        form = newForm();
    }

    private @Nullable CellForm newForm() {
        return switch (type.content()) {
            case LABEL -> null;
            case NUMBER -> new NumberForm(file, index);
            case AGE_OR_YEAR ->
                new AgeOrYearForm(
                        type, file.source().kind().mayHaveTwoDigitYears(name) ? new Century(file, name) : null);
            case DATE -> new DateForm(file, index, name);
        };
    }

    Text description() {
        Text found = form == null ? Text.EMPTY : form.description();
        return say("source.column", name, Quotes.quoted(file.name(index)), found);
    }

    /** What was assumed; complete once the file is read. */
    List<Text> notices() {
        List<Text> notices = new ArrayList<>();
        Text column = Quotes.quoted(file.name(index));
        if (anyLackedDay()) {
            notices.add(say("source.withoutDay", column, file.source().file()));
        }
        // Beside *, a misspelt code would go unnoticed.
        List<String> unmatched = codes == null || !matchedCodes.contains(Codes.ANY)
                ? List.of()
                : codes.listed().stream()
                        .filter(code -> !matchedCodes.contains(code))
                        .toList();
        if (!unmatched.isEmpty()) {
            notices.add(say("source.unmatchedCodes", column, file.source().file(), Quotes.someQuoted(unmatched)));
        }
        return notices;
    }

    private boolean anyLackedDay() {
        return earlierPartLackedDay || (form instanceof DateForm dates && dates.anyLackedDay());
    }

    /** The cell's value; or null, with a problem recorded. */
    @Nullable
    public T read() {
        T value = peek();
        if (value != null || cursor.row().fault(index) != null) {
            return value;
        }
        String text = cursor.cell(index);
        if (isCodeForBand(text)) {
            String line = "codes: {" + name + ": {" + Yaml.text(label()) + ": [" + Yaml.text(text) + "]}}";
            reject(say("source.codeForBand")
                    .followedBy(Remedy.entry(file.source(), Remedy.commented(line, say("source.andSoOn")))));
        } else if (form != null && standard(text) == null) {
            reject(form.problem());
        } else {
            cursor.rejectCell(
                    index,
                    type.cause(),
                    values -> UnknownValues.remedy(file.source(), name, file.name(index), type, text, values));
        }
        return null;
    }

    /** The cell's value, or null. Only a cell that holds an error is complained of. */
    @Nullable
    public T peek() {
        if (part != cursor.part()) {
            part = cursor.part();
            earlierPartLackedDay = anyLackedDay();
            form = newForm();
            parsed.clear();
        }
        String text = cursor.cell(index);
        // Parsing such a date is quicker than finding it among tens of thousands.
        if (type.content() == CellType.Content.DATE && codes == null && Notation.isShapedAsDate(text)) {
            return parse(text);
        }
        String key = text.isEmpty() && !cursor.label(index).isEmpty() ? "\0" + cursor.label(index) : text;
        T value = parsed.get(key);
        if (value == null && !parsed.containsKey(key) && !cursor.rejectFault(index)) {
            value = isCodeForBand(text) ? null : parse(text);
            if (parsed.size() < MOST_REMEMBERED) {
                parsed.put(key, value);
            }
        }
        return value;
    }

    /** Whether the cell is such as 11 with the label 50-54, which would pass for an age. */
    private boolean isCodeForBand(String text) {
        String label = type.content() == CellType.Content.AGE_OR_YEAR ? cursor.label(index) : "";
        if (label.isEmpty() || (codes != null && codes.meaningOf(text, label) != null)) {
            return false;
        }
        Range named = Cells.years(label) != null ? Cells.years(label) : Cells.ages(label);
        Double number = Notation.number(text);
        return named != null && number != null && !named.contains(number.intValue());
    }

    private @Nullable T parse(String text) {
        String standard = standard(text);
        return standard == null ? null : type.parser().apply(standard);
    }

    private @Nullable String standard(String text) {
        if (codes != null && codes.codeOf(text, cursor.label(index)) != null) {
            matchedCodes.add(requireNonNull(codes.codeOf(text, cursor.label(index))));
            return codes.meaningOf(text, cursor.label(index));
        }
        if (form != null) {
            return form.standard(text);
        }
        String label = cursor.label(index);
        return !label.isEmpty()
                        && type.goesByLabel().test(text, label)
                        && (!text.isEmpty() || type.parser().apply(label) != null)
                ? label
                : text;
    }

    /** The cell as the file has it. */
    public String text() {
        String text = cursor.cell(index);
        if (text.isEmpty() || !Character.isLetterOrDigit(text.charAt(0))) {
            cursor.rejectFault(index);
        }
        return text;
    }

    /** The label that the file gives the cell's value; empty where it has none. */
    public String label() {
        return cursor.label(index);
    }

    /** Whether the cell is a date that gives a month but no day, so that the 15th stands in. */
    public boolean lacksDay() {
        return form instanceof DateForm dates && dates.lacksDay(cursor.cell(index));
    }

    /** Records a problem with this cell; {@code cause} follows its quoted text and is the same for all of its kind. */
    public void reject(Text cause) {
        cursor.rejectCell(index, cause, FileProblems.NO_REMEDY);
    }
}
