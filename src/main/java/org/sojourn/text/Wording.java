package org.sojourn.text;

import static org.sojourn.text.Message.say;

import java.util.Map;

/**
 * How one report words its texts.
 *
 * @param terms what any message may name without an argument, such as {@code disease}
 * @param minimumCount counts of {@link People} above zero and below this are hidden
 */
public record Wording(Map<String, Text> terms, int minimumCount) {
    /** For the analyst's console, where nothing is hidden. */
    public static final Wording PLAIN = new Wording(Map.of(), 0);

    public String of(Text text) {
        return text.in(this);
    }

    /** The language's tag, such as {@code en-GB}. */
    public String tag() {
        return of(say("text.language"));
    }

    public String decimalMark() {
        return of(say("text.decimalMark"));
    }

    public String thousandsSeparator() {
        return of(say("text.thousandsSeparator"));
    }

    /** A text that reads the same in every wording from now on. */
    public Text fix(Text text) {
        return Text.verbatim(of(text));
    }
}
