package org.sojourn.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One message of a catalogue, in a small part of ICU's syntax: {@code {name}}, {@code {name, plural, one {…} other {…}}}
 * and {@code {name, select, true {…} other {…}}}. The JDK's format has no named arguments and no selection, and treats
 * apostrophes as quotes.
 */
record MessagePattern(List<String> parameters, List<Piece> pieces) {
    private static final Pattern TIED_SPACE = Pattern.compile("(?<=«) | (?=[:;?!%‰»])|(?<=\\d) (?=\\d{3}\\b)");
    private static final int DEEPEST = 20;

    /** What is wrong with a line. */
    enum Fault {
        NO_EQUALS,
        BRACES,
        KIND,
        CHOICE,
        REPEATED_CHOICE,
        TOO_DEEP
    }

    /** A line that is no pattern. */
    static final class Broken extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private final Fault fault;

        Broken(String key, Fault fault) {
            super(key + ": " + fault);
            this.fault = fault;
        }

        Fault fault() {
            return fault;
        }
    }

    /** Plain words, or a place for an argument. */
    sealed interface Piece {}

    record Words(String text) implements Piece {}

    /** With no {@code branches}, the argument itself is shown. */
    record Place(String name, boolean plural, Map<String, List<Piece>> branches) implements Piece {}

    /** Reads what follows the key on a line: {@code (a, b) = text}. */
    static MessagePattern parse(String key, String line) {
        int equals = line.indexOf('=');
        String names = line.substring(0, Math.max(0, equals)).strip().replace(" ", "");
        if (equals < 0 || !(names.isEmpty() || (names.startsWith("(") && names.endsWith(")")))) {
            throw new Broken(key, Fault.NO_EQUALS);
        }
        Parser parser = new Parser(key, line.substring(equals + 1).strip());
        return new MessagePattern(
                names.isEmpty()
                        ? List.of()
                        : List.of(names.substring(1, names.length() - 1).split(",", -1)),
                parser.pieces(false));
    }

    /** With no-break spaces within "100 000" and beside the signs that French sets apart, so nobody need type them. */
    MessagePattern unbreakable() {
        return new MessagePattern(parameters, unbreakable(pieces));
    }

    private static List<Piece> unbreakable(List<Piece> some) {
        List<Piece> changed = new ArrayList<>();
        for (Piece piece : some) {
            if (piece instanceof Words words) {
                changed.add(new Words(TIED_SPACE.matcher(words.text).replaceAll("\u00A0")));
            } else if (piece instanceof Place place) {
                Map<String, List<Piece>> branches = new LinkedHashMap<>();
                place.branches.forEach((choice, branch) -> branches.put(choice, unbreakable(branch)));
                changed.add(new Place(place.name, place.plural, branches));
            }
        }
        return changed;
    }

    /** Every place, in every branch. */
    List<Place> places() {
        return places(pieces).toList();
    }

    private static Stream<Place> places(List<Piece> some) {
        return some.stream()
                .flatMap(piece -> piece instanceof Place place
                        ? Stream.concat(
                                Stream.of(place),
                                place.branches.values().stream().flatMap(MessagePattern::places))
                        : Stream.empty());
    }

    boolean isEmpty() {
        return pieces.size() == 1 && words().isEmpty();
    }

    /** The text of a message that has no places. */
    String words() {
        return pieces.get(0) instanceof Words words ? words.text : "";
    }

    /**
     * The arguments, with a dash for each number that this message selects not to show. It may be a hidden count, which a
     * user's own sentence must not give away.
     */
    List<Object> disclosed(List<Object> arguments, Wording wording) {
        Set<String> reached = new HashSet<>();
        reach(pieces, arguments, wording, reached);
        List<Object> disclosed = new ArrayList<>(arguments);
        for (int i = 0; i < arguments.size(); i++) {
            Object value = arguments.get(i);
            if (!reached.contains(parameters.get(i)) && (value instanceof Text || value instanceof Number)) {
                disclosed.set(i, value.toString().isEmpty() ? value : Text.verbatim("–"));
            }
        }
        return disclosed;
    }

    private void reach(List<Piece> some, List<Object> arguments, Wording wording, Set<String> reached) {
        for (Piece piece : some) {
            if (piece instanceof Place place) {
                reached.add(place.name);
                if (place.plural) {
                    place.branches.values().forEach(branch -> reach(branch, arguments, wording, reached));
                } else if (!place.branches.isEmpty()) {
                    reach(branch(place, selection(value(place, arguments, wording))), arguments, wording, reached);
                }
            }
        }
    }

    String format(List<Object> arguments, Wording wording, Grammar grammar) {
        if (arguments.size() != parameters.size()) {
            throw new IllegalArgumentException(arguments + " do not match " + parameters);
        }
        StringBuilder text = new StringBuilder();
        append(pieces, arguments, wording, grammar, text);
        return text.toString();
    }

    private void append(
            List<Piece> some, List<Object> arguments, Wording wording, Grammar grammar, StringBuilder text) {
        for (Piece piece : some) {
            if (piece instanceof Words words) {
                text.append(words.text);
            } else if (piece instanceof Place place) {
                Object value = value(place, arguments, wording);
                if (!place.branches.isEmpty()) {
                    String choice = place.plural ? plural(place, value, wording, grammar) : selection(value);
                    append(branch(place, choice), arguments, wording, grammar, text);
                } else if (value instanceof MessagePattern shorthand) {
                    String shown = shorthand.format(List.of(), wording, grammar);
                    grammar.elide(text, shown);
                    text.append(shown);
                } else if (value instanceof Text inner) {
                    String shown = inner.in(wording);
                    grammar.elide(text, shown);
                    text.append(shown);
                } else {
                    text.append(
                            value instanceof LocalDate date ? Text.date(date).in(wording) : value);
                }
            }
        }
    }

    private Object value(Place place, List<Object> arguments, Wording wording) {
        int index = parameters.indexOf(place.name);
        if (index >= 0) {
            return arguments.get(index);
        }
        Object named = Wording.TERMS.contains(place.name)
                ? wording.terms().get(place.name)
                : wording.language().shorthand(place.name);
        return named == null ? Text.verbatim("{" + place.name + "}") : named;
    }

    /** A hidden count takes the same form whatever it is. */
    private static String plural(Place place, Object value, Wording wording, Grammar grammar) {
        if (value instanceof People people && people.isHidden(wording)) {
            return "other";
        }
        String digits = value.toString();
        return place.branches.containsKey("=" + digits) ? "=" + digits : grammar.plural(digits);
    }

    private static String selection(Object value) {
        Object chosen = value instanceof Noun term && term.gender() != null ? term.gender() : value;
        if (chosen instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT);
        }
        String shown = value.toString();
        return shown.isEmpty() ? "empty" : value instanceof Text ? "other" : shown;
    }

    private static List<Piece> branch(Place place, String choice) {
        return place.branches.getOrDefault(choice, place.branches.getOrDefault("other", List.of()));
    }

    private static final class Parser {
        private final String key;
        private final String text;
        private int at;
        private int depth;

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
                    words.append(escaped == 'n' ? '\n' : escaped == 's' ? ' ' : escaped == '_' ? '\u00A0' : escaped);
                } else {
                    words.append(next);
                }
            }
            if (inBranch != (at++ < text.length())) {
                throw new Broken(key, Fault.BRACES);
            }
            pieces.add(new Words(words.toString()));
            return pieces;
        }

        private Place place() {
            String name = upTo(",}");
            Map<String, List<Piece>> branches = new LinkedHashMap<>();
            String kind = text.charAt(at - 1) == ',' ? upTo(",") : "";
            if (!List.of("", "plural", "select").contains(kind)) {
                throw new Broken(key, Fault.KIND);
            }
            if (++depth > DEEPEST) {
                throw new Broken(key, Fault.TOO_DEEP);
            }
            for (String choice = choice(kind); choice != null; choice = choice(kind)) {
                if (branches.put(choice, pieces(true)) != null) {
                    throw new Broken(key, Fault.REPEATED_CHOICE);
                }
            }
            depth--;
            return new Place(name, kind.equals("plural"), branches);
        }

        /** The name of the next branch; null after the last. */
        private @Nullable String choice(String kind) {
            String choice = kind.isEmpty() ? "" : upTo("{}");
            if (choice.isEmpty() != (text.charAt(at - 1) == '}')) {
                throw new Broken(key, Fault.CHOICE);
            }
            return choice.isEmpty() ? null : choice;
        }

        private String upTo(String ends) {
            for (int from = at; at < text.length(); ) {
                if (ends.indexOf(text.charAt(at++)) >= 0) {
                    return text.substring(from, at - 1).strip();
                }
            }
            throw new Broken(key, Fault.BRACES);
        }
    }
}
