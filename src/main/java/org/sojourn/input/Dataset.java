package org.sojourn.input;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataKind;
import org.sojourn.input.source.FileSummary;
import org.sojourn.registry.Registry;
import org.sojourn.text.Text;

/**
 * Everything read for one configuration.
 *
 * @param registry null where there are no cases
 * @param ownFiles those that one analysis each reads
 * @param notices each assumption made while reading, as a sentence for the report's readers
 */
public record Dataset(
        @Nullable Registry registry,
        Map<DataKind, OwnFile.Contents> ownFiles,
        List<FileSummary> files,
        List<Text> notices) {
    /** What an analysis's own file was read as; null where it was not read. */
    public <T> @Nullable T own(Class<T> type) {
        return ownFiles.values().stream()
                .map(OwnFile.Contents::value)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElse(null);
    }
}
