package org.sojourn.report;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A passage, cut after the last whole sentence that fits a short answer. It has at least its first sentence. */
record Excerpt(String start, String rest) {
    static final int MOST_WORDS = 50;

    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.!?])\\s+(?=[\\p{Lu}“«])|$");

    static boolean fits(String text) {
        return text.split("\\s+", -1).length <= MOST_WORDS;
    }

    static Excerpt of(String text) {
        Matcher ends = SENTENCE_END.matcher(text);
        int end = 0;
        while (ends.find() && (end == 0 || fits(text.substring(0, ends.start())))) {
            end = ends.start();
        }
        return new Excerpt(text.substring(0, end), text.substring(end).strip());
    }
}
