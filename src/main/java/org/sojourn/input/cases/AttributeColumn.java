package org.sojourn.input.cases;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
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
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.registry.Attribute;
import org.sojourn.registry.Case;
import org.sojourn.registry.Sex;
import org.sojourn.text.Text;

/** Gathers a further column of the cases, keeping each distinct value once. */
final class AttributeColumn {
    private static final char LABELLED = '\0';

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
                yield found -> {
                    String text = Objects.requireNonNullElse(column.read(), "");
                    // Stacked files may label one value differently.
                    return column.label().isEmpty() ? text : text + LABELLED + column.label();
                };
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

    private Attribute.Value valueOf(String key) {
        String text = textOf(key);
        String label = key.substring(Math.min(text.length() + 1, key.length()));
        String meaning = meaningOf(text, label);
        Codes levels = asked.levels();
        String level = levels == null ? null : levels.meaningOf(meaning, label);
        if (levels != null && level == null) {
            level = levels.meaningOf(text);
        }
        if (level == null && !CellType.isMissing(meaning)) {
            level = meaning;
            if (levels != null && checked) {
                reject(key, say("cases.unlistedLevel", levelsKey(), Quotes.some(levels.listed())));
            }
        }
        Double number = Notation.number(meaning);
        return new Attribute.Value(text, level == null ? "" : level, number == null ? Double.NaN : number);
    }

    /** A cell after the file's own codes. */
    private String meaningOf(String text, String label) {
        Codes own = file.source().codes().get(name());
        String meaning = own == null ? text : Objects.requireNonNullElse(own.meaningOf(text, label), text);
        Sex sex = name().equals("sex")
                ? CellType.sex(file.source())
                        .parser()
                        .apply(label.isEmpty() || text.isEmpty() || !meaning.equals(text) ? meaning : label)
                : null;
        return sex == null ? meaning : sex.name().toLowerCase(Locale.ROOT);
    }

    /** Read as categories, a column of numbers with a few words in it would give a ratio for every number. */
    private void rejectStrayText(List<Attribute.Value> values) {
        List<String> keys = List.copyOf(seen.keySet());
        List<String> words = new ArrayList<>();
        List<String> numbers = new ArrayList<>();
        for (int at = 0; at < keys.size(); at++) {
            if (!Double.isNaN(values.get(at).number())) {
                numbers.add(keys.get(at));
            } else if (!values.get(at).isMissing()) {
                words.add(keys.get(at));
            }
        }
        if (!name().equals("age") && (rows(numbers) >= rows(words) || numbers.size() > 2 * words.size())) {
            words.forEach(word -> reject(word, say("cases.strayText", levelsKey())));
        }
    }

    private static String textOf(String key) {
        return key.indexOf(LABELLED) < 0 ? key : key.substring(0, key.indexOf(LABELLED));
    }

    private long rows(List<String> keys) {
        return keys.stream()
                .mapToLong(key -> requireNonNull(seen.get(key)).rows)
                .sum();
    }

    private String levelsKey() {
        return asked.askedBy() + ".levels." + name();
    }

    private void reject(String key, Text cause) {
        String theirs = file.source().columns().getOrDefault(name(), name());
        file.rejectValue(
                requireNonNull(seen.get(key)).firstLine,
                name(),
                textOf(key),
                cause,
                values -> Remedy.entry(
                        file.source(),
                        Remedy.commented(
                                "missing: {" + Yaml.text(theirs) + ": " + Yaml.list(values) + "}",
                                say("cases.ifUnknown"))));
    }
}
