package org.sojourn.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One message of a catalogue, in a small part of ICU's syntax: {@code {name}}, {@code {name, plural, one {…} other {…}}}
 * and {@code {name, select, true {…} other {…}}}. The JDK's format has no named arguments and no selection, and treats
 * apostrophes as quotes.
 */
record MessagePattern(List<String> parameters, List<Piece> pieces) {
    /** Plain words, or a place for an argument. */
    sealed interface Piece {}

    record Words(String text) implements Piece {}

    /** With no {@code branches}, the argument itself is shown. */
    record Place(String name, boolean plural, Map<String, List<Piece>> branches) implements Piece {}

    /** Reads what follows the key on a line: {@code (a, b) = text}. */
    static MessagePattern parse(String key, String line) {
        int equals = line.indexOf('=');
        String names = line.substring(0, Math.max(0, equals)).replace(" ", "");
        if (equals < 0 || !(names.isEmpty() || (names.startsWith("(") && names.endsWith(")")))) {
            throw new IllegalArgumentException(key + ": expected (arguments) =");
        }
        Parser parser = new Parser(key, line.substring(equals + 1).strip());
        return new MessagePattern(
                names.isEmpty()
                        ? List.of()
                        : List.of(names.substring(1, names.length() - 1).split(",", -1)),
                parser.pieces(false));
    }

    String format(List<Object> arguments, Wording wording) {
        if (arguments.size() != parameters.size()) {
            throw new IllegalArgumentException(arguments + " do not match " + parameters);
        }
        StringBuilder text = new StringBuilder();
        append(pieces, arguments, wording, text);
        return text.toString();
    }

    private void append(List<Piece> some, List<Object> arguments, Wording wording, StringBuilder text) {
        for (Piece piece : some) {
            if (piece instanceof Words words) {
                text.append(words.text);
            } else if (piece instanceof Place place) {
                int index = parameters.indexOf(place.name);
                Object value = index >= 0
                        ? arguments.get(index)
                        : wording.terms().getOrDefault(place.name, Text.verbatim("{" + place.name + "}"));
                String shown = value instanceof Text inner ? inner.in(wording) : value.toString();
                if (place.branches.isEmpty()) {
                    text.append(shown);
                } else {
                    append(branch(place, value, shown), arguments, wording, text);
                }
            }
        }
    }

    private static List<Piece> branch(Place place, Object value, String shown) {
        String choice;
        if (place.plural) {
            choice = place.branches.containsKey("=" + shown) ? "=" + shown : shown.equals("1") ? "one" : "other";
        } else if (value instanceof Enum<?> constant) {
            choice = constant.name().toLowerCase(Locale.ROOT);
        } else {
            choice = shown.isEmpty() ? "empty" : value instanceof Text ? "other" : shown;
        }
        return place.branches.getOrDefault(choice, place.branches.getOrDefault("other", List.of()));
    }

    private static final class Parser {
        private final String key;
        private final String text;
        private int at;

        Parser(String key, String text) {
            this.key = key;
            this.text = text;
        }

        List<Piece> pieces(boolean inBranch) {
            List<Piece> pieces = new ArrayList<>();
            StringBuilder words = new StringBuilder();
            while (at < text.length() && text.charAt(at) != '}') {
                char next = text.charAt(at++);
                if (next == '{') {
                    pieces.add(new Words(words.toString()));
                    words.setLength(0);
                    pieces.add(place());
                } else if (next == '\\' && at < text.length()) {
                    char escaped = text.charAt(at++);
                    words.append(escaped == 'n' ? '\n' : escaped == 's' ? ' ' : escaped);
                } else {
                    words.append(next);
                }
            }
            if (inBranch != (at++ < text.length())) {
                throw fault("unbalanced braces");
            }
            pieces.add(new Words(words.toString()));
            return pieces;
        }

        private Place place() {
            String name = upTo(",}");
            Map<String, List<Piece>> branches = new LinkedHashMap<>();
            String kind = text.charAt(at - 1) == ',' ? upTo(",") : "";
            if (!List.of("", "plural", "select").contains(kind)) {
                throw fault("expected plural or select");
            }
            for (String choice = choice(kind); choice != null; choice = choice(kind)) {
                branches.put(choice, pieces(true));
            }
            return new Place(name, kind.equals("plural"), branches);
        }

        /** The name of the next branch; null after the last. */
        private @Nullable String choice(String kind) {
            String choice = kind.isEmpty() ? "" : upTo("{}");
            if (choice.isEmpty() != (text.charAt(at - 1) == '}')) {
                throw fault("expected a choice with its text in braces");
            }
            return choice.isEmpty() ? null : choice;
        }

        private String upTo(String ends) {
            for (int from = at; at < text.length(); ) {
                if (ends.indexOf(text.charAt(at++)) >= 0) {
                    return text.substring(from, at - 1).strip();
                }
            }
            throw fault("unbalanced braces");
        }

        private IllegalArgumentException fault(String cause) {
            return new IllegalArgumentException(key + ": " + cause);
        }
    }
}
