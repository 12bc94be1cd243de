package org.sojourn.config;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/**
 * A key's type.
 *
 * @param reader is given a setting that is present; it records any problem, and then gives null
 */
public record ValueType<T>(Shape shape, Function<Setting, @Nullable T> reader) {
    public static final ValueType<String> TEXT = new ValueType<>(Shape.Plain.TEXT, Setting::text);
    public static final ValueType<Boolean> FLAG = new ValueType<>(Shape.Plain.FLAG, Setting::isTrue);
    public static final ValueType<LocalDate> DATE = new ValueType<>(Shape.Plain.DATE, Setting::date);
    public static final ValueType<Range> AGES = new ValueType<>(Shape.Plain.RANGE, Setting::ages);
    public static final ValueType<Range> YEARS = new ValueType<>(Shape.Plain.RANGE, Setting::years);
    public static final ValueType<Integer> YEAR = whole(Notation.YEARS);

    /** Codes that each stand for themselves. */
    public static final ValueType<Codes> CODES = new ValueType<>(new Shape.Items(Shape.Plain.CODE), listed -> {
        Codes codes = new Codes();
        codes.add(listed);
        return codes;
    });

    /** Years since diagnosis, each above the one before. */
    public static final ValueType<List<Double>> TIMES = new ValueType<>(
            new Shape.Items(new Shape.Bounded(false, Bounds.above(0).atMost(Range.OPEN))),
            listed -> listed.risingYears(List.of()));

    public static ValueType<Integer> whole(Range limits) {
        return new ValueType<>(
                new Shape.Bounded(true, Bounds.from(limits.from()).atMost(limits.to())),
                setting -> setting.wholeNumber(limits));
    }

    /** {@code expected} completes "must be …". */
    public static ValueType<Double> number(Text expected, Bounds bounds) {
        return new ValueType<>(new Shape.Bounded(false, bounds), setting -> setting.number(expected, bounds::contain));
    }

    /** A single value that {@code parser} reads, giving null for a wrong one. */
    static <T> ValueType<T> parsed(Shape shape, Text expected, Function<String, @Nullable T> parser) {
        return new ValueType<>(shape, setting -> setting.value(expected, parser));
    }

    /** A constant by its lower-case name; null for one of {@code otherWords}. */
    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type, String... otherWords) {
        return new ValueType<>(
                new Shape.Choice(Stream.concat(Setting.wordsFor(type).stream(), Stream.of(otherWords))
                        .toList()),
                setting -> setting.choice(type, otherWords));
    }

    public static ValueType<String> word(List<String> choices) {
        return new ValueType<>(new Shape.Choice(choices), setting -> setting.word(choices));
    }

    public static ValueType<Setting> section(List<Key<?>> keys) {
        return new ValueType<>(new Shape.Keys(keys), setting -> setting);
    }

    /** At least one of these. To check items against each other, go through {@link Setting#atLeastOneItem()}. */
    public ValueType<List<T>> list() {
        return new ValueType<>(
                new Shape.Items(shape),
                listed -> listed.atLeastOneItem().stream()
                        .<T>flatMap(item -> Stream.ofNullable(item.as(this)))
                        .toList());
    }

    /** Names that the user chooses, each with one of these; read through {@link Setting#entries()}. */
    public ValueType<Setting> byName() {
        return new ValueType<>(new Shape.Entries(shape), setting -> setting);
    }

    /** Either form, which the reading code tells apart. */
    public ValueType<Setting> or(ValueType<?> other) {
        return new ValueType<>(new Shape.Either(List.of(shape, other.shape)), setting -> setting);
    }
}
