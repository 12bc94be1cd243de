package org.sojourn.input;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sojourn.config.DataKind;
import org.sojourn.input.source.DataFile;
import org.sojourn.text.Text;

/**
 * How an analysis reads a file that only it uses.
 *
 * @param overview what {@code check} says of the contents
 */
public record OwnFile<T>(DataKind kind, Function<DataFile, T> reader, Function<T, List<Text>> overview) {
    /** The contents, with what {@code check} says of them. */
    public record Contents(Object value, Supplier<List<Text>> overview) {}

    Contents read(DataFile file) {
        T value = reader.apply(file);
        return new Contents(value, () -> overview.apply(value));
    }
}
