package org.sojourn.input.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/** The problems and notices of one reading. Repeats of a problem in one column become one message. */
public final class InputLog {
    private static final int EXAMPLES = 5;
    private static final int MOST_MESSAGES = 200;
    private static final int MOST_VALUES = 40;
    private static final int MOST_NAMES = 8;
    private static final int LONGEST_QUOTE = 60;

    private final Map<Kind, Repeats> problems = new LinkedHashMap<>();
    private final Set<Text> notices = new LinkedHashSet<>();

    private record Kind(String file, String column, String cause) {}

    private static final class Repeats {
        private final List<Long> lines = new ArrayList<>();
        private final Set<String> values = new LinkedHashSet<>();
        private Function<List<String>, String> remedy = all -> "";
        private long lastLine;
        private long count;
    }

    /** A problem with a file as a whole. */
    void problem(String file, String cause) {
        problems.putIfAbsent(new Kind(file, "", cause), new Repeats());
    }

    /** A problem on one line: with a cell, or, where {@code column} is empty, with the row that {@code value} describes. */
    void problem(String file, long line, String column, String value, String cause) {
        problem(file, line, column, value, cause, values -> "");
    }

    /** Likewise, with a {@link Remedy} that is made from all the values that have the problem. */
    void problem(
            String file, long line, String column, String value, String cause, Function<List<String>, String> remedy) {
        Kind kind = new Kind(file, column, cause);
        if (problems.size() >= MOST_MESSAGES && !problems.containsKey(kind)) {
            problem(file, "has further problems, which are listed once these are mended.");
            return;
        }
        Repeats repeats = problems.computeIfAbsent(kind, key -> new Repeats());
        if (repeats.count > 0 && repeats.lastLine == line && repeats.values.contains(value)) {
            return;
        }
        repeats.lastLine = line;
        repeats.remedy = repeats.count == 0 ? remedy : repeats.remedy;
        if (repeats.count++ <= EXAMPLES) {
            repeats.lines.add(line);
        }
        if (repeats.values.size() <= MOST_VALUES) {
            repeats.values.add(value);
        }
    }

    void notice(CharSequence sentence) {
        notices.add(Text.of(sentence));
    }

    public List<Text> notices() {
        return List.copyOf(notices);
    }

    /** File by file, each in the order found. */
    public List<String> problems() {
        List<String> files =
                problems.keySet().stream().map(Kind::file).distinct().toList();
        return problems.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> files.indexOf(entry.getKey().file)))
                .map(entry -> message(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** A {@link Remedy} stays at the end. */
    private static String message(Kind kind, Repeats repeats) {
        int remedy = kind.cause.indexOf('\n');
        return remedy < 0
                ? sentences(kind, repeats) + repeats.remedy.apply(List.copyOf(repeats.values))
                : sentences(new Kind(kind.file, kind.column, kind.cause.substring(0, remedy)), repeats)
                        + kind.cause.substring(remedy);
    }

    private static String sentences(Kind kind, Repeats repeats) {
        if (repeats.count == 0) {
            return kind.file + ": " + kind.cause;
        }
        List<String> values = repeats.values.stream()
                .map(value -> kind.column.isEmpty() ? value : quoted(value))
                .toList();
        String first = kind.file + ", line " + repeats.lines.get(0)
                + (kind.column.isEmpty() ? "" : ", column " + quoted(kind.column)) + ": " + values.get(0) + " "
                + kind.cause;
        if (repeats.count == 1) {
            return first;
        }
        String lines = repeats.lines.stream().skip(1).map(String::valueOf).collect(Collectors.joining(", "));
        boolean otherValues = values.size() > 1 && !kind.column.isEmpty();
        return first + " Likewise " + count(repeats.count - 1, "more row") + " ("
                + (repeats.count == 2 ? "line " : "lines ") + lines
                + (repeats.count > repeats.lines.size() ? ", ..." : "") + ")"
                + (otherValues ? ", also with " + some(values.subList(1, values.size())) : "") + ".";
    }

    public static String quoted(String text) {
        if (text.isEmpty()) {
            return "an empty cell";
        }
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "\"" + shown.replaceAll("\\p{Cntrl}", " ") + "\"";
    }

    /** Such as "1 row" or "1,250 rows". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** The first few of a list. */
    public static String some(Collection<?> items) {
        return items.stream().limit(MOST_NAMES).map(String::valueOf).collect(Collectors.joining(", "))
                + (items.size() > MOST_NAMES ? " and others" : "");
    }

    /** Numbers as runs, such as "1987, 2003-2012". */
    public static String runs(BitSet numbers) {
        List<Range> runs = new ArrayList<>();
        for (int from = numbers.nextSetBit(0); from >= 0; from = numbers.nextSetBit(numbers.nextClearBit(from))) {
            runs.add(new Range(from, numbers.nextClearBit(from) - 1));
        }
        return some(runs);
    }
}
