package org.sojourn.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a configuration key. The reader, the JSON Schema, the manual's tables and the spelling
 * suggestions all come from it.
 *
 * @param meaning for the manual and the schema, in Markdown
 * @param fallback the value where the key is absent or wrong; null where there is none, or it depends on other keys
 * @param whenAbsent the default as the manual gives it
 */
public record Key<T>(
        String name,
        ValueType<T> type,
        String meaning,
        @Nullable T fallback,
        String whenAbsent) {
    private static final String REQUIRED = "required";

    public static <T> Key<T> of(String name, ValueType<T> type, String meaning) {
        return new Key<>(name, type, meaning, null, "");
    }

    /** A key that holds other keys. */
    public static Key<Setting> section(String name, String meaning, Key<?>... keys) {
        return of(name, ValueType.section(List.of(keys)), meaning);
    }

    public Key<T> orElse(T value) {
        return new Key<>(name, type, meaning, value, "`" + written(value) + "`");
    }

    /** For a default that the reading code works out, such as "the study's years". */
    public Key<T> byDefault(String description) {
        return new Key<>(name, type, meaning, fallback, description);
    }

    /** Says so in the schema and the manual. The reading code gives the advice, with {@link Setting#required}. */
    public Key<T> required() {
        return byDefault(REQUIRED);
    }

    public boolean isRequired() {
        return whenAbsent.equals(REQUIRED);
    }

    private static String written(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Key::written).toList().toString();
        }
        return value instanceof Enum<?> constant
                ? Setting.wordFor(constant)
                : value.toString().replaceFirst("\\.0$", "");
    }
}
