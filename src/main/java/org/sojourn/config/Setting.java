package org.sojourn.config;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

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
import org.sojourn.text.Text;

/**
 * One place in a configuration, present or not. Reading a wrong value records a problem and gives null or the default,
 * so that one pass finds every problem.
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
            child.reject(say("config.givenTwice", first.line));
        }
    }

    /** Records a problem here. Only the first is kept, since later ones follow from it. */
    public void reject(Text cause) {
        if (!rejected) {
            problems.add(line, path, cause);
        }
        rejected = true;
    }

    /** Records a problem, with its own place, in the file that this setting names. */
    void rejectWithin(String problem) {
        problems.add(line, problem);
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
            reject(say("config.notKeys", found()));
        }
        Setting child = isSection() ? children.get(key) : null;
        if (child == null) {
            child = new Setting(problems, pathTo(key), line, Form.ABSENT, "");
            child.rejected = rejected;
        }
        return child;
    }

    /** This setting, with a problem if it is absent. */
    public Setting required(Text advice) {
        if (!isPresent()) {
            reject(say("config.missing", advice));
        }
        return this;
    }

    /** The entries of a section whose keys the user chooses. */
    public Map<String, Setting> entries() {
        if (shape == Form.VALUE || shape == Form.LIST) {
            reject(say("config.notNames", found()));
            return Map.of();
        }
        asked.addAll(children.keySet());
        return children;
    }

    /** The items of a list. A single item needs no brackets. */
    public List<Setting> items() {
        if (shape == Form.EMPTY) {
            reject(say("config.noValue"));
        }
        return switch (shape) {
            case LIST -> List.copyOf(children.values());
            case VALUE, SECTION -> List.of(this);
            case ABSENT, EMPTY -> List.of();
        };
    }

    /** This setting, with a problem if it holds too many items or entries. */
    public Setting atMost(int most, Text what) {
        if (children.size() > most) {
            reject(say("config.tooMany", children.size(), what, most));
        }
        return this;
    }

    public List<Setting> atLeastOneItem() {
        if (shape == Form.LIST && children.isEmpty()) {
            reject(say("config.emptyList"));
        }
        return items();
    }

    /** The value as {@code parser} reads it; null if absent or wrong. */
    public <T> @Nullable T value(Text expected, Function<String, @Nullable T> parser) {
        if (!isPresent()) {
            return null;
        }
        T value = shape == Form.VALUE ? parser.apply(text) : null;
        if (value == null) {
            reject(say("config.mustBe", expected, found()));
        }
        return value;
    }

    private Text found() {
        return say("config.found", shape, text);
    }

    /** The text as typed: No, 010 and 1.10 stay as they are. */
    @Nullable
    public String text() {
        return value(say("config.text"), written -> written.isEmpty() ? null : written);
    }

    public String text(String otherwise) {
        return Objects.requireNonNullElse(text(), otherwise);
    }

    /** Like {@link #text()}, but "" stands for an empty cell. */
    @Nullable
    public String code() {
        return value(say("config.code"), written -> written);
    }

    public int wholeNumber(Range limits, int otherwise) {
        return Objects.requireNonNullElse(wholeNumber(limits), otherwise);
    }

    public @Nullable Integer wholeNumber(Range limits) {
        return value(
                say("config.wholeNumberWithin", limits.from(), limits.to()),
                written -> Notation.whole(written, limits));
    }

    @Nullable
    public Double number(Text expected, DoublePredicate allowed) {
        return value(expected, written -> {
            Double number = Notation.number(written);
            return number != null && allowed.test(number) ? number : null;
        });
    }

    @Nullable
    public Range ages() {
        return value(say("config.ages"), written -> Notation.range(written, Notation.AGES));
    }

    @Nullable
    public Range years() {
        return value(say("config.years"), written -> Notation.range(written, Notation.YEARS));
    }

    @Nullable
    public LocalDate date() {
        return value(say("config.date"), Notation::date);
    }

    /** A list of times in years, each above the one before. */
    public List<Double> risingYears(List<Double> otherwise) {
        List<Double> times = new ArrayList<>();
        for (Setting item : atMost(Limits.CUTS, say("config.times")).items()) {
            double previous = times.isEmpty() ? 0 : times.get(times.size() - 1);
            Double time = item.number(
                    say("config.laterTime", times.isEmpty(), Range.OPEN),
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
        return value(say("config.oneOf", String.join(", ", choices)), written -> {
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

    /**
     * Rejects every key, here and below, that is not declared. One that is declared but was not read does not apply
     * here, and is rejected too rather than ignored.
     */
    void rejectUnknownKeys(Shape declared) {
        if (shape == Form.LIST) {
            children.values().forEach(item -> item.rejectUnknownKeys(declared));
            return;
        }
        if (children.isEmpty() || asked.isEmpty()) {
            return;
        }
        List<String> known = declared.keys().isEmpty()
                ? List.copyOf(asked)
                : declared.keys().stream()
                        .map(Key::name)
                        .filter(asked::contains)
                        .toList();
        children.forEach((key, child) -> {
            if (known.contains(key)) {
                child.rejectUnknownKeys(declared.below(key).orElse(Shape.Plain.TEXT));
            } else {
                child.reject(Text.sentences(
                        say("config.unknownKey"),
                        Spelling.didYouMean(key, known),
                        say("config.keysHere", String.join(", ", known))));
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
