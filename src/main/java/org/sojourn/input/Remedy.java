package org.sojourn.input;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.config.DataSource;
import org.sojourn.config.Yaml;

/** The lines of YAML that cure a refusal. Added to the end of its cause, they also end its message. */
final class Remedy {
    private static final String INDENT = "\n    ";

    private Remedy() {}

    /** Settings of a data entry, such as {@code columns: {count: n}}. */
    static String of(DataSource source, String... settings) {
        Stream<String> entry =
                Stream.of("data:", "  " + source.kind().key() + ":", "    file: " + Yaml.text(source.file()));
        return lines(Stream.concat(entry, Stream.of(settings).map(setting -> "    " + setting))
                .toArray(String[]::new));
    }

    /** Any lines, from the configuration's top level down. */
    static String lines(String... lines) {
        return Stream.of(lines).collect(Collectors.joining(INDENT, INDENT, ""));
    }
}
