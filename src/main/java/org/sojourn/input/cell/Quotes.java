package org.sojourn.input.cell;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/** Users' values as messages show them. */
public final class Quotes {
    private static final int MOST_NAMES = 8;
    private static final int LONGEST_QUOTE = 60;

    private Quotes() {}

    public static Text quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return text.isEmpty() ? say("cell.empty") : say("cell.quoted", shown.replaceAll("\\p{Cntrl}", " "));
    }

    /** The first few of a list. */
    public static Text some(Collection<?> items) {
        Text first = Text.joined(
                ", ",
                items.stream()
                        .limit(MOST_NAMES)
                        .map(item -> item instanceof Text text ? text : Text.verbatim(item.toString()))
                        .toList());
        return items.size() > MOST_NAMES ? say("cell.andOthers", first) : first;
    }

    public static Text someQuoted(Collection<String> values) {
        return some(values.stream().map(Quotes::quoted).toList());
    }

    /** Numbers as runs, such as "1987, 2003-2012". */
    public static Text runs(BitSet numbers) {
        List<Range> runs = new ArrayList<>();
        for (int from = numbers.nextSetBit(0); from >= 0; from = numbers.nextSetBit(numbers.nextClearBit(from))) {
            runs.add(new Range(from, numbers.nextClearBit(from) - 1));
        }
        return some(runs);
    }
}
