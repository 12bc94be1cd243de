package org.sojourn.analysis.since;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A configuration as values by path, such as {@code study.ages}, so that layout, comments and the order of keys do not
 * count as changes. It is not checked, since an earlier release may have had other keys.
 */
record SettingPaths(Map<String, String> values) {
    private static final Pattern RANGE = Pattern.compile("(\\d+) *[-–] *(\\d+)");
    private static final int DEEPEST = 50;

    /** Null where the text is neither JSON nor YAML with keys. */
    static @Nullable SettingPaths parse(String text) {
        SettingPaths json = parse(text, new JsonFactory());
        return json != null ? json : parse(text, new YAMLFactory());
    }

    private static @Nullable SettingPaths parse(String text, JsonFactory format) {
        try (JsonParser parser = format.createParser(text)) {
            return parser.nextToken() == JsonToken.START_OBJECT ? new SettingPaths(read(parser, 0)) : null;
        } catch (IOException otherFormat) {
            return null;
        }
    }

    /** Paths from the present value down; its own is empty. */
    private static Map<String, String> read(JsonParser parser, int depth) throws IOException {
        if (depth > DEEPEST || parser.currentToken() == null) {
            throw new IOException();
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            return list(parser, depth);
        }
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            return Map.of(
                    "",
                    parser.currentToken() == JsonToken.VALUE_NULL
                            ? ""
                            : plain(parser.getText().strip()));
        }
        Map<String, String> values = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName().strip();
            parser.nextToken();
            read(parser, depth + 1).forEach((path, value) -> values.put(join(key, path), value));
        }
        return values.isEmpty() ? Map.of("", "") : values;
    }

    /** Items with keys go by their names, and the list's own value gives their order. */
    private static Map<String, String> list(JsonParser parser, int depth) throws IOException {
        Map<String, String> values = new LinkedHashMap<>(Map.of("", ""));
        List<String> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Map<String, String> item = read(parser, depth + 1);
            String name = item.getOrDefault("", item.getOrDefault("name", Integer.toString(items.size() + 1)));
            items.add(name);
            item.forEach((path, value) -> {
                if (!path.isEmpty() && !path.equals("name")) {
                    values.put(join(name, path), value);
                }
            });
        }
        values.put("", String.join(", ", items));
        return values;
    }

    private static String plain(String value) {
        Matcher range = RANGE.matcher(value);
        return range.matches()
                ? range.group(1) + "-" + range.group(2)
                : value.replaceFirst("^(\\d+\\.\\d*[1-9])0+$", "$1");
    }

    private static String join(String key, String path) {
        return path.isEmpty() ? key : key + "." + path;
    }

    /** Empty where it is not set. */
    String get(String path) {
        return values.getOrDefault(path, "");
    }

    /** The values at and below a path. */
    Map<String, String> under(String path) {
        Map<String, String> found = new HashMap<>(values);
        found.keySet().removeIf(key -> !key.equals(path) && !key.startsWith(path + "."));
        return found;
    }

    /** The items of the lists at and below a path, in no order. */
    Set<String> items(String path) {
        return under(path).values().stream()
                .flatMap(value -> Stream.of(value.split(", ")))
                .collect(Collectors.toSet());
    }
}
