package org.sojourn.config;

import java.util.Collection;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Users' text as it must be typed in a configuration. */
public final class Yaml {
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:null)$)[\\p{L}\\d_./](?:[\\p{L}\\d_./+ -]*[\\p{L}\\d_.+])?");

    private Yaml() {}

    /** A key or a value, in quotation marks unless it is plain. */
    public static String text(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.chars().forEach(character -> {
            if (Character.isISOControl(character)
                    || character == '\u2028'
                    || character == '\u2029'
                    || character >= '\ufffe') {
                quoted.append(String.format("\\u%04x", character));
            } else {
                quoted.append(character == '"' || character == '\\' ? "\\" : "").append((char) character);
            }
        });
        return quoted.append('"').toString();
    }

    public static String list(Collection<?> items) {
        return items.stream().map(item -> text(item.toString())).collect(Collectors.joining(", ", "[", "]"));
    }
}
