package org.sojourn.input.source;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Codes;
import org.sojourn.config.Notation;
import org.sojourn.input.cell.AgeOrYearForm;
import org.sojourn.input.cell.CellForm;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Cells;
import org.sojourn.input.cell.Century;
import org.sojourn.input.cell.DateForm;
import org.sojourn.input.cell.NumberForm;
import org.sojourn.input.cell.Remedy;
import org.sojourn.registry.Range;

/** One column of a data file, read at the file's current row. */
public final class Column<T> {
    /** Columns repeat a few values, so each is parsed once; this bounds the memory for those that do not. */
    private static final int MOST_REMEMBERED = 1 << 16;

    private final DataFile file;
    private final int index;
    private final String name;
    private final CellType<T> type;
    private final @Nullable Codes codes;
    private final Map<String, @Nullable T> parsed = new HashMap<>();
    private final Set<String> matchedCodes = new LinkedHashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();

    /** Each of several stacked files has its own decimal mark, order of dates and labels. */
    private int part;

    private @Nullable CellForm form;

    public Column(DataFile file, int index, String name, CellType<T> type, @Nullable Codes codes) {
        this.file = file;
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

    boolean isPresent() {
        return index != Header.NONE;
    }

    String description() {
        String found = form == null ? "" : form.description();
        return "column " + InputLog.quoted(file.name(index)) + (found.isEmpty() ? "" : " (" + found + ")");
    }

    /** What was assumed; complete once the file is read. */
    List<String> notices() {
        noteAssumption();
        // Beside *, a misspelt code would go unnoticed.
        List<String> unmatched = codes == null || !matchedCodes.contains(Codes.ANY)
                ? List.of()
                : codes.listed().stream()
                        .filter(code -> !matchedCodes.contains(code))
                        .map(InputLog::quoted)
                        .toList();
        if (!unmatched.isEmpty()) {
            assumptions.add(
                    "no value matches " + InputLog.some(unmatched) + ", while \"*\" takes all that are not listed.");
        }
        return assumptions.stream()
                .map(clause -> "In column " + InputLog.quoted(file.name(index)) + " of "
                        + file.source().file() + ", " + clause)
                .toList();
    }

    private void noteAssumption() {
        if (form != null && !form.assumption().isEmpty()) {
            assumptions.add(form.assumption());
        }
    }

    /** The cell's value; or null, with a problem recorded. */
    @Nullable
    public T read() {
        T value = peek();
        if (value != null || file.fault(index) != null) {
            return value;
        }
        String text = file.cell(index);
        if (isCodeForBand(text)) {
            reject("is a code whose label names other ages or years. Say what each code stands for."
                    + Remedy.of(
                            file.source(),
                            "codes: {" + name + ": {" + Remedy.code(file.label(index), text) + "}}  # and so on"));
        } else if (form != null && standard(text) == null) {
            reject(form.problem());
        } else {
            file.rejectCell(index, type.cause(), Remedy.forValues(file, name, file.name(index), type, text));
        }
        return null;
    }

    /** The cell's value, or null. Only a cell that holds an error is complained of. */
    @Nullable
    public T peek() {
        if (part != file.part()) {
            part = file.part();
            noteAssumption();
            form = newForm();
            parsed.clear();
        }
        String text = file.cell(index);
        // Parsing such a date is quicker than finding it among tens of thousands.
        if (type.content() == CellType.Content.DATE && codes == null && Notation.isShapedAsDate(text)) {
            return parse(text);
        }
        String key = text.isEmpty() ? "\0" + file.label(index) : text;
        T value = parsed.get(key);
        if (value == null && !parsed.containsKey(key) && !file.rejectFault(index)) {
            value = isCodeForBand(text) ? null : parse(text);
            if (parsed.size() < MOST_REMEMBERED) {
                parsed.put(key, value);
            }
        }
        return value;
    }

    /** Whether the cell is such as 11 with the label 50-54, which would pass for an age. */
    private boolean isCodeForBand(String text) {
        String label = type.content() == CellType.Content.AGE_OR_YEAR ? file.label(index) : "";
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
        if (codes != null && codes.codeOf(text, file.label(index)) != null) {
            matchedCodes.add(requireNonNull(codes.codeOf(text, file.label(index))));
            return codes.meaningOf(text, file.label(index));
        }
        if (form != null) {
            return form.standard(text);
        }
        String label = file.label(index);
        return !label.isEmpty()
                        && type.goesByLabel().test(text, label)
                        && (!text.isEmpty() || type.parser().apply(label) != null)
                ? label
                : text;
    }

    /** The cell as the file has it. */
    public String text() {
        String text = file.cell(index);
        if (text.isEmpty() || !Character.isLetterOrDigit(text.charAt(0))) {
            file.rejectFault(index);
        }
        return text;
    }

    /** The label that the file gives the cell's value; empty where it has none. */
    public String label() {
        return file.label(index);
    }

    /** Whether the cell is a date that gives a month but no day, so that the 15th stands in. */
    public boolean lacksDay() {
        return form instanceof DateForm dates && dates.lacksDay(file.cell(index));
    }

    /** Records a problem with this cell; {@code cause} follows its quoted text and is the same for all of its kind. */
    public void reject(CharSequence cause) {
        file.rejectCell(index, cause);
    }
}
