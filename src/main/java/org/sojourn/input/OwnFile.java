package org.sojourn.input;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataKind;
import org.sojourn.input.source.DataFile;
import org.sojourn.text.Text;

/**
 * How an analysis reads a file that only it uses.
 *
 * @param companion a second kind of file that is read with it, where the configuration names one
 * @param overview what {@code check} says of the contents
 */
public record OwnFile<T>(
        DataKind kind,
        @Nullable DataKind companion,
        BiFunction<DataFile, @Nullable DataFile, T> reader,
        Function<T, List<Text>> overview) {
    /** The contents, with what {@code check} says of them. */
    public record Contents(Object value, Supplier<List<Text>> overview) {}

    public OwnFile(DataKind kind, Function<DataFile, T> reader, Function<T, List<Text>> overview) {
        this(kind, null, (file, none) -> reader.apply(file), overview);
    }

    Contents read(Map<DataKind, DataFile> files) {
        T value =
                reader.apply(Objects.requireNonNull(files.get(kind)), companion == null ? null : files.get(companion));
        return new Contents(value, () -> overview.apply(value));
    }
}
