package org.sojourn.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * How one report words its texts.
 *
 * @param terms what any message may name without an argument, such as {@code disease}
 * @param minimumCount counts of {@link People} above zero and below this are hidden
 */
public record Wording(Language language, Map<String, Text> terms, int minimumCount) {
    /** For the analyst's console, where nothing is hidden. */
    public static final Wording PLAIN = new Wording(Map.of(), 0);

    static final Set<String> TERMS = Set.of("disease", "people", "level", "deaths");

    /** In English. */
    public Wording(Map<String, Text> terms, int minimumCount) {
        this(Language.ENGLISH, terms, minimumCount);
    }

    /** With one more term. It is worded now, so that no wording can make it name itself. */
    public Wording with(String term, Text text) {
        Map<String, Text> more = new HashMap<>(terms);
        more.put(term, fix(text));
        return new Wording(language, Map.copyOf(more), minimumCount);
    }

    public Wording hidingBelow(int minimum) {
        return new Wording(language, terms, minimum);
    }

    public String of(Text text) {
        return text.in(this);
    }

    /** The language's tag, such as {@code en-GB}. */
    public String tag() {
        return language.tag();
    }

    public String decimalMark() {
        return language.decimalMark();
    }

    public String thousandsSeparator() {
        return language.thousandsSeparator();
    }

    /** A text that reads the same in every wording from now on. */
    public Text fix(Text text) {
        return Text.verbatim(of(text));
    }
}
