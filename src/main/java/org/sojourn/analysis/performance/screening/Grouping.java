package org.sojourn.analysis.performance.screening;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.NumberRange;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.screening.ValueCodes.Value;
import org.sojourn.input.cell.CellType;

/** The groups of one column, numbered as they are met in either file. */
final class Grouping {
    private static final Pattern DIGITS_OR_NOT = Pattern.compile("\\d+|\\D+");
    private static final Pattern WHOLE = Pattern.compile("(\\d+)\\.0+");

    private final String column;
    private final String key;
    private final @Nullable ValueCodes levels;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    /** The number behind each label, by which labelled groups sort. */
    private final Map<String, NumberRange> bands = new HashMap<>();

    /** {@code key} is the one under {@code performance} that names the column. */
    Grouping(String column, String key, @Nullable ValueCodes levels) {
        this.column = column;
        this.key = key;
        this.levels = levels;
    }

    String column() {
        return column;
    }

    String key() {
        return key;
    }

    @Nullable
    ValueCodes levels() {
        return levels;
    }

    boolean lists(Value value) {
        return levels != null && levels.indexOf(value) != ValueCodes.NONE;
    }

    String groupOf(Value value) {
        if (levels != null) {
            int at = levels.indexOf(value);
            return at == ValueCodes.NONE
                    ? Place.UNKNOWN
                    : unreserved(levels.listed().get(at));
        }
        if (value.isMissing()) {
            return Place.UNKNOWN;
        }
        Matcher whole = WHOLE.matcher(value.shown());
        String name = unreserved(
                whole.matches()
                        ? whole.group(1)
                        : requireNonNull(CellType.NAME.parser().apply(value.shown())));
        if (value.band() != null) {
            bands.putIfAbsent(name, value.band());
        }
        return name;
    }

    /** In the tables "all" is the total, so a group of that name also says its column. */
    private String unreserved(String name) {
        if (name.equalsIgnoreCase(Place.UNKNOWN)) {
            return Place.UNKNOWN;
        }
        return name.equals(Place.ALL) ? name + " (" + column + ")" : name;
    }

    int number(String name) {
        return numbers.computeIfAbsent(name, absent -> {
            names.add(name);
            return names.size() - 1;
        });
    }

    /** A group's number; below 0 if no row has it. */
    int find(String name) {
        return numbers.getOrDefault(name, -1);
    }

    String name(int number) {
        return names.get(number);
    }

    int size() {
        return names.size();
    }

    /** The listed groups, whether met or not. */
    List<String> listed() {
        return levels == null
                ? List.of()
                : levels.listed().stream().map(this::unreserved).toList();
    }

    /** Whether the order is the user's or that of numbers, and so no guess. */
    boolean hasSureOrder() {
        return levels != null || names.stream().allMatch(name -> name.equals(Place.UNKNOWN) || bands.containsKey(name));
    }

    /** Those met, with the unknown last. */
    List<String> ordered() {
        List<String> listed = listed();
        Comparator<String> order = Grouping::naturally;
        if (levels != null) {
            order = Comparator.comparingInt(listed::indexOf);
        } else if (hasSureOrder()) {
            order = Comparator.<String>comparingDouble(
                            name -> requireNonNull(bands.get(name)).from())
                    .thenComparing(order);
        }
        return Stream.concat(
                        names.stream()
                                .filter(name -> !name.equals(Place.UNKNOWN))
                                .sorted(order),
                        names.stream().filter(Place.UNKNOWN::equals))
                .toList();
    }

    /** As text, but with round 2 before round 10. */
    private static int naturally(String a, String b) {
        int order = padded(a).compareToIgnoreCase(padded(b));
        return order == 0 ? a.compareTo(b) : order;
    }

    private static String padded(String name) {
        return DIGITS_OR_NOT
                .matcher(name)
                .results()
                .map(MatchResult::group)
                .map(part ->
                        Character.isDigit(part.charAt(0)) ? "0".repeat(Math.max(0, 18 - part.length())) + part : part)
                .collect(Collectors.joining());
    }
}
