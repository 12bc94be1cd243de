package org.sojourn.input.cell;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.config.DataSource;
import org.sojourn.config.Spelling;
import org.sojourn.config.Yaml;
import org.sojourn.text.Text;

/** The lines of YAML that cure a refusal. Added to the end of its cause, they also end its message. */
public final class Remedy {
    private static final String INDENT = "\n    ";

    private Remedy() {}

    /** A line whose value only the user can choose. Pasted as it is, it is refused. */
    public static Text choice(String key, List<String> choices) {
        List<String> written = choices.stream().map(Yaml::text).toList();
        return written.size() == 1
                ? Text.verbatim(key + ": " + written.get(0))
                : commented(key + ": ", say("cell.oneOf", Quotes.some(written)));
    }

    /** Settings of a data entry, each a string of YAML or one that is {@link #commented}. */
    public static Text entry(DataSource source, Object... settings) {
        String file = source.files().size() == 1 ? Yaml.text(source.file()) : Yaml.list(source.files());
        return yaml("data:", "  " + source.kind().key() + ":", "    file: " + file)
                .followedBy(indented(INDENT + "    ", settings));
    }

    /** Any such lines, from the configuration's top level down. */
    public static Text yaml(Object... lines) {
        return indented(INDENT, lines);
    }

    /** Leaves some levels of a column out. */
    public static Text without(DataSource source, String column, Collection<String> levels) {
        List<String> unwanted = new ArrayList<>();
        source.whereNot().forEach((name, codes) -> {
            if (Spelling.plain(name).equals(Spelling.plain(column))) {
                unwanted.addAll(codes.listed());
            }
        });
        unwanted.addAll(levels);
        return where(source, column, "{not: " + Yaml.list(unwanted) + "}");
    }

    /** Sets one column's condition. It keeps those of the others, so that it can replace the setting. */
    public static Text where(DataSource source, String column, String condition) {
        Map<String, String> all = new LinkedHashMap<>();
        source.where().forEach((name, codes) -> all.put(name, Yaml.list(codes.listed())));
        source.whereNot().forEach((name, codes) -> all.put(name, "{not: " + Yaml.list(codes.listed()) + "}"));
        all.keySet().removeIf(name -> Spelling.plain(name).equals(Spelling.plain(column)));
        all.put(column, condition);
        return entry(
                source,
                all.entrySet().stream()
                        .map(entry -> Yaml.text(entry.getKey()) + ": " + entry.getValue())
                        .collect(Collectors.joining(", ", "where: {", "}")));
    }

    public static Text commented(String yaml, Text comment) {
        return Text.verbatim(yaml + "  # ").followedBy(comment);
    }

    private static Text indented(String indent, Object... lines) {
        return Text.joined(
                "",
                Stream.of(lines)
                        .map(line -> Text.verbatim(indent)
                                .followedBy(line instanceof Text text ? text : Text.verbatim(line.toString())))
                        .toList());
    }
}
