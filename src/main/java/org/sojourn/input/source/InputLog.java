package org.sojourn.input.source;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sojourn.input.cell.Quotes;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** The problems and notices of one reading. Repeats of a problem in one column become one message. */
public final class InputLog {
    private static final int EXAMPLES = 5;
    private static final int MOST_MESSAGES = 200;
    private static final int MOST_VALUES = 40;

    private final Map<Kind, Repeats> problems = new LinkedHashMap<>();
    private final Set<Text> notices = new LinkedHashSet<>();

    /** Problems go to the analyst alone, so their causes are worded at once and grouped by their words. */
    private record Kind(Text file, String column, String cause) {}

    private static final class Repeats {
        private final List<Long> lines = new ArrayList<>();
        private final Set<String> values = new LinkedHashSet<>();
        private Function<List<String>, Text> remedy = FileProblems.NO_REMEDY;
        private long lastLine;
        private long count;
    }

    /** A problem with a file as a whole. */
    void problem(Text file, Text cause) {
        problems.putIfAbsent(new Kind(file, "", cause.toString()), new Repeats());
    }

    /**
     * A problem on one line: with a cell, or, where {@code column} is empty, with the row that {@code value} describes.
     *
     * @param remedy is given all the values that have the problem
     */
    void problem(Text file, long line, String column, String value, Text cause, Function<List<String>, Text> remedy) {
        Kind kind = new Kind(file, column, cause.toString());
        if (problems.size() >= MOST_MESSAGES && !problems.containsKey(kind)) {
            problem(file, say("source.furtherProblems"));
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

    void notice(Text sentence) {
        notices.add(sentence);
    }

    public List<Text> notices() {
        return List.copyOf(notices);
    }

    /** File by file, each in the order found. */
    public List<String> problems() {
        List<Text> files = problems.keySet().stream().map(Kind::file).distinct().toList();
        return problems.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> files.indexOf(entry.getKey().file)))
                .map(entry -> message(entry.getKey(), entry.getValue()).toString())
                .toList();
    }

    /** A remedy in the cause stays at the end. */
    private static Text message(Kind kind, Repeats repeats) {
        int remedy = kind.cause.indexOf('\n');
        return remedy < 0
                ? sentences(kind, kind.cause, repeats).followedBy(repeats.remedy.apply(List.copyOf(repeats.values)))
                : sentences(kind, kind.cause.substring(0, remedy), repeats)
                        .followedBy(Text.verbatim(kind.cause.substring(remedy)));
    }

    private static Text sentences(Kind kind, String cause, Repeats repeats) {
        if (repeats.count == 0) {
            return say("source.about", kind.file, cause);
        }
        List<String> values = List.copyOf(repeats.values);
        long line = repeats.lines.get(0);
        Text first = kind.column.isEmpty()
                ? say("source.atLine", kind.file, line, values.get(0), cause)
                : say(
                        "source.atCell",
                        kind.file,
                        line,
                        Quotes.quoted(kind.column),
                        Quotes.quoted(values.get(0)),
                        cause);
        if (repeats.count == 1) {
            return first;
        }
        String lines = repeats.lines.stream().skip(1).map(String::valueOf).collect(Collectors.joining(", "));
        Text others = kind.column.isEmpty() ? Text.EMPTY : Quotes.someQuoted(values.subList(1, values.size()));
        return Text.sentences(
                first,
                say(
                        "source.likewise",
                        Numeral.of(repeats.count - 1),
                        lines,
                        repeats.count > repeats.lines.size(),
                        others));
    }
}
