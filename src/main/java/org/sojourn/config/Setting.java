package org.sojourn.config;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/**
 * One place in a configuration, present or not. Reading a wrong value records a problem and gives null or the default,
 * so that one pass finds every problem. It remembers the keys asked for, and so knows the unknown ones.
 */
public final class Setting {
    enum Form {
        ABSENT,
        EMPTY,
        VALUE,
        LIST,
        SECTION
    }

    private final ConfigurationProblems problems;
    private final String path;
    private final int line;
    private final Form shape;
    private final String text;
    private final Map<String, Setting> children = new LinkedHashMap<>();
    private final Set<String> asked = new LinkedHashSet<>();
    private boolean rejected;

    public Setting(ConfigurationProblems problems, String path, int line, Form shape, String text) {
        this.problems = problems;
        this.path = path;
        this.line = line;
        this.shape = shape;
        this.text = text;
    }

    String pathTo(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    void put(String key, Setting child) {
        Setting first = children.putIfAbsent(key, child);
        if (first != null) {
            child.reject("is given twice; the first is on line " + first.line + ". Keep one.");
        }
    }

    /** Records a problem here. Only the first is kept, since later ones follow from it. */
    public void reject(CharSequence cause) {
        if (!rejected) {
            problems.add(line, path, cause.toString());
        }
        rejected = true;
    }

    /** Whether the key is there, even without a value. */
    public boolean isPresent() {
        return shape != Form.ABSENT;
    }

    public boolean isSection() {
        return shape == Form.SECTION;
    }

    /** Whether no problem has been found here or below. */
    public boolean isSound() {
        return !rejected && children.values().stream().allMatch(Setting::isSound);
    }

    public Setting get(String key) {
        asked.add(key);
        if (shape == Form.VALUE || shape == Form.LIST) {
            reject("must hold keys with values, each written as \"key: value\", but is " + found() + ".");
        }
        Setting child = isSection() ? children.get(key) : null;
        if (child == null) {
            child = new Setting(problems, pathTo(key), line, Form.ABSENT, "");
            child.rejected = rejected;
        }
        return child;
    }

    /** This setting, with a problem if it is absent. */
    public Setting required(CharSequence advice) {
        if (!isPresent()) {
            reject("is missing. " + advice);
        }
        return this;
    }

    /** The entries of a section whose keys the user chooses. */
    public Map<String, Setting> entries() {
        if (shape == Form.VALUE || shape == Form.LIST) {
            reject("must hold names with values, each written as \"name: value\", but is " + found() + ".");
            return Map.of();
        }
        asked.addAll(children.keySet());
        return children;
    }

    /** The items of a list. A single item needs no brackets. */
    public List<Setting> items() {
        if (shape == Form.EMPTY) {
            reject("has no value. Give a list such as [a, b], or leave the key out.");
        }
        return switch (shape) {
            case LIST -> List.copyOf(children.values());
            case VALUE, SECTION -> List.of(this);
            case ABSENT, EMPTY -> List.of();
        };
    }

    /** This setting, with a problem if it holds too many items or entries. */
    public Setting atMost(int most, CharSequence what) {
        if (children.size() > most) {
            reject("has " + children.size() + " " + what + ", but the limit is " + most + ".");
        }
        return this;
    }

    public List<Setting> atLeastOneItem() {
        if (shape == Form.LIST && children.isEmpty()) {
            reject("is an empty list. Give at least one item, or leave the key out.");
        }
        return items();
    }

    /** The value as {@code parser} reads it; null if absent or wrong. */
    public <T> @Nullable T value(CharSequence expected, Function<String, @Nullable T> parser) {
        if (!isPresent()) {
            return null;
        }
        T value = shape == Form.VALUE ? parser.apply(text) : null;
        if (value == null) {
            reject("must be " + expected + ", but is " + found() + ".");
        }
        return value;
    }

    private String found() {
        return switch (shape) {
            case VALUE -> "\"" + text + "\"";
            case LIST -> "a list";
            case SECTION -> "a section with keys";
            case ABSENT, EMPTY -> "empty";
        };
    }

    /** The text as typed: No, 010 and 1.10 stay as they are. */
    @Nullable
    public String text() {
        return value("text", written -> written.isEmpty() ? null : written);
    }

    public String text(String otherwise) {
        return Objects.requireNonNullElse(text(), otherwise);
    }

    /** Like {@link #text()}, but "" stands for an empty cell. */
    @Nullable
    public String code() {
        return value("a code, or \"\" for an empty cell", written -> written);
    }

    public int wholeNumber(Range limits, int otherwise) {
        return Objects.requireNonNullElse(wholeNumber(limits), otherwise);
    }

    public @Nullable Integer wholeNumber(Range limits) {
        return value(
                "a whole number from " + limits.from() + " to " + limits.to(),
                written -> Notation.whole(written, limits));
    }

    @Nullable
    public Double number(CharSequence expected, DoublePredicate allowed) {
        return value(expected, written -> {
            Double number = Notation.number(written);
            return number != null && allowed.test(number) ? number : null;
        });
    }

    @Nullable
    public Range ages() {
        return value(
                "a range of ages such as 50-69 or 85+, lowest first",
                written -> Notation.range(written, Notation.AGES));
    }

    @Nullable
    public Range years() {
        return value(
                "a range of years such as 1987-2001, earliest first",
                written -> Notation.range(written, Notation.YEARS));
    }

    @Nullable
    public LocalDate date() {
        return value("a date such as 2002-12-31", Notation::date);
    }

    /** A list of times in years, each above the one before. */
    public List<Double> risingYears(List<Double> otherwise) {
        List<Double> times = new ArrayList<>();
        for (Setting item : atMost(Limits.CUTS, "times").items()) {
            double previous = times.isEmpty() ? 0 : times.get(times.size() - 1);
            Double time = item.number(
                    "a number of years above " + (times.isEmpty() ? "zero" : "the one before it") + " and at most "
                            + Range.OPEN,
                    years -> years > previous && years <= Range.OPEN);
            if (time != null) {
                times.add(time);
            }
        }
        return isPresent() ? List.copyOf(times) : otherwise;
    }

    public boolean isTrue() {
        return "true".equals(word(List.of("true", "false")));
    }

    /** One of some lower-case words, written in any case. */
    @Nullable
    public String word(List<String> choices) {
        return value("one of " + String.join(", ", choices), written -> {
            String word = written.toLowerCase(Locale.ROOT);
            return choices.contains(word) ? word : null;
        });
    }

    /** A constant by its lower-case name; null if absent, wrong or one of {@code otherWords}. */
    public <E extends Enum<E>> @Nullable E choice(Class<E> type, String... otherWords) {
        List<String> names = wordsFor(type);
        String word = word(Stream.concat(names.stream(), Stream.of(otherWords)).toList());
        return word != null && names.contains(word) ? type.getEnumConstants()[names.indexOf(word)] : null;
    }

    public <E extends Enum<E>> E choice(E otherwise) {
        return Objects.requireNonNullElse(choice(otherwise.getDeclaringClass()), otherwise);
    }

    public static <E extends Enum<E>> List<String> wordsFor(Class<E> type) {
        return Stream.of(type.getEnumConstants()).map(Setting::wordFor).toList();
    }

    /** Rejects every key, here and below, that nobody asked for. */
    void rejectUnknownKeys() {
        if (isSection() && asked.isEmpty()) {
            return;
        }
        children.forEach((key, child) -> {
            if (shape == Form.LIST || asked.contains(key)) {
                child.rejectUnknownKeys();
            } else {
                child.reject("is not a known key." + Spelling.suggestion(key, asked) + " The keys here are "
                        + String.join(", ", asked) + ".");
            }
        });
    }

    public static String wordFor(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The place of a key within this section, to check further or to reject. */
    public Setting get(Key<?> key) {
        return get(key.name());
    }

    /** A key's value, or its declared default where it is absent or wrong. */
    public <T> T read(Key<T> key) {
        T value = find(key);
        return value != null ? value : requireNonNull(key.fallback(), key.name());
    }

    /** A key's value, or a default that depends on other keys. */
    public <T> T read(Key<T> key, T otherwise) {
        return Objects.requireNonNullElse(find(key), otherwise);
    }

    /** A key's value; null where it is absent or wrong. */
    public <T> @Nullable T find(Key<T> key) {
        return get(key).as(key.type());
    }

    /** This item or entry's own value; null where it is absent or wrong. */
    public <T> @Nullable T as(ValueType<T> type) {
        return isPresent() ? type.reader().apply(this) : null;
    }
}
