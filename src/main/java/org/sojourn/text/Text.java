package org.sojourn.text;

import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/** Something to show a reader. Equal texts read the same in every wording; {@code toString} gives plain English. */
public interface Text {
    Text EMPTY = verbatim("");

    String in(Wording wording);

    /** A user's own text, a name from a file or a sign; never words of ours. */
    static Text verbatim(String text) {
        return new Verbatim(text);
    }

    /** Whole sentences, one after another; empty ones are skipped. */
    static Text sentences(Text... sentences) {
        return sentences(List.of(sentences));
    }

    static Text sentences(List<? extends Text> sentences) {
        return joined(" ", sentences);
    }

    /** The items that are not empty, with a sign between them. */
    static Text joined(String separator, List<? extends Text> items) {
        return new Joined(verbatim(separator), List.copyOf(items));
    }

    /** "a; b; c", for items that may hold commas. */
    static Text clauses(List<? extends Text> items) {
        return new Joined(say("text.clauseSeparator"), List.copyOf(items));
    }

    /** "a", "a and b", "a, b and c". */
    static Text list(List<? extends Text> items) {
        int last = items.size() - 1;
        return last < 1
                ? joined("", items)
                : say(
                        "text.list",
                        new Joined(say("text.listSeparator"), List.copyOf(items.subList(0, last))),
                        items.get(last));
    }

    /** In figures. */
    static Text date(LocalDate date) {
        return say(
                "text.shortDate",
                date.getYear(),
                String.format(Locale.ROOT, "%02d", date.getMonthValue()),
                String.format(Locale.ROOT, "%02d", date.getDayOfMonth()));
    }

    /** With something straight after it, such as the lines of a remedy. */
    default Text followedBy(Text more) {
        return joined("", List.of(this, more));
    }

    /** Fit to start a sentence or a label. A name such as pT1 stays as it is. */
    default Text capital() {
        return new Capital(this);
    }

    default boolean isEmpty() {
        return in(Wording.PLAIN).isEmpty();
    }
}
