package org.sojourn.input;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.config.CaseColumn;
import org.sojourn.config.Codes;
import org.sojourn.config.Notation;
import org.sojourn.registry.Attribute;
import org.sojourn.registry.Case;
import org.sojourn.registry.Sex;

/** Gathers a further column of the cases, keeping each distinct value once. */
final class AttributeColumn {
    private final DataFile file;
    private final CaseColumn asked;
    private final boolean checked;
    private final Function<Case, String> cell;
    private final Map<String, Seen> seen = new LinkedHashMap<>();
    private final IntStream.Builder codes = IntStream.builder();

    private static final class Seen {
        private final int code;
        private final long firstLine;
        private long rows;

        Seen(int code, long firstLine) {
            this.code = code;
            this.firstLine = firstLine;
        }
    }

    /** {@code checked} says whether values that a model cannot use are rejected. */
    AttributeColumn(DataFile file, CaseColumn asked, boolean checked) {
        this.file = file;
        this.asked = asked;
        this.checked = checked;
        cell = switch (asked.name()) {
            case "year" -> found -> Integer.toString(found.year());
            case "age" -> found -> found.age().toString();
            default -> {
                boolean mayBeNumbers = asked.isTerm() && asked.levels() == null;
                Column<String> column = file.further(
                        asked.name(), mayBeNumbers ? CellType.TEXT_OR_NUMBER : CellType.TEXT, asked.askedBy());
                yield found -> Objects.requireNonNullElse(column.read(), "");
            }
        };
    }

    String name() {
        return asked.name();
    }

    void add(Case found) {
        Seen value = seen.computeIfAbsent(cell.apply(found), text -> new Seen(seen.size(), file.line()));
        value.rows++;
        codes.add(value.code);
    }

    /** To be called once, after the last row. */
    Attribute finish() {
        List<Attribute.Value> values = seen.keySet().stream().map(this::valueOf).toList();
        if (checked && asked.isTerm() && asked.levels() == null) {
            rejectStrayText(values);
        }
        return new Attribute(values, codes.build().toArray());
    }

    private Attribute.Value valueOf(String text) {
        String meaning = meaningOf(text);
        Codes levels = asked.levels();
        String level = levels == null ? null : levels.meaningOf(meaning);
        if (levels != null && level == null) {
            level = levels.meaningOf(text);
        }
        if (level == null && !CellType.isMissing(meaning)) {
            level = meaning;
            if (levels != null && checked) {
                reject(
                        text,
                        "is not listed under " + levelsKey() + " (" + Findings.some(levels.listed())
                                + "). Add it there, or empty such cells if it means unknown.");
            }
        }
        Double number = Notation.number(meaning);
        return new Attribute.Value(text, level == null ? "" : level, number == null ? Double.NaN : number);
    }

    /** A cell after the file's own codes. */
    private String meaningOf(String text) {
        Codes own = file.source().codes().get(name());
        String meaning = own == null ? text : Objects.requireNonNullElse(own.meaningOf(text), text);
        Sex sex = name().equals("sex") ? CellType.sex(file.source()).parser().apply(meaning) : null;
        return sex == null ? meaning : sex.name().toLowerCase(Locale.ROOT);
    }

    /** Read as categories, a column of numbers with a few words in it would give a ratio for every number. */
    private void rejectStrayText(List<Attribute.Value> values) {
        List<Attribute.Value> words = values.stream()
                .filter(value -> !value.isMissing() && Double.isNaN(value.number()))
                .toList();
        List<Attribute.Value> numbers =
                values.stream().filter(value -> !Double.isNaN(value.number())).toList();
        if (!name().equals("age") && (rows(numbers) >= rows(words) || numbers.size() > 2 * words.size())) {
            words.forEach(word -> reject(
                    word.text(),
                    "is not a number, unlike most values of that term. Correct or empty such cells, or list its categories under "
                            + levelsKey() + "."));
        }
    }

    private long rows(List<Attribute.Value> values) {
        return values.stream()
                .mapToLong(value -> requireNonNull(seen.get(value.text())).rows)
                .sum();
    }

    private String levelsKey() {
        return asked.askedBy() + ".levels." + name();
    }

    private void reject(String text, String cause) {
        file.rejectValue(requireNonNull(seen.get(text)).firstLine, name(), text, cause);
    }
}
