package org.sojourn.config;

import static org.sojourn.text.Message.say;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sojourn.text.Text;

/** Which differences of spelling do not matter, and what a misspelt name was meant to be. */
public final class Spelling {
    private static final char FIRST_ACCENT = '\u0300';

    private Spelling() {}

    /** A question such as {@code Did you mean "ageGroups"?}; empty where no choice is near. */
    public static Text didYouMean(String written, Collection<String> choices) {
        String plain = plain(written);
        return choices.stream()
                .filter(choice -> distance(plain, plain(choice)) <= (choice.length() + 2) / 3)
                .min(Comparator.comparingInt(choice -> distance(plain, plain(choice))))
                .map(choice -> say("config.didYouMean", choice))
                .orElse(Text.EMPTY);
    }

    /** A code or a place's name, without regard to case, the storing of accents, or underscores for spaces. */
    public static String plainCode(String text) {
        return composed(text).toLowerCase(Locale.ROOT).replace('_', ' ').replace('\u00a0', ' ');
    }

    /** The name of a column or key, without regard to case or to what parts its words. */
    public static String plain(String name) {
        StringBuilder letters = new StringBuilder();
        String code = plainCode(name);
        for (int at = 0; at < code.length(); at++) {
            char character = code.charAt(at);
            if (character > ' ' && character != '-' && character != '.' && character != '\ufeff') {
                letters.append(character);
            }
        }
        return letters.toString();
    }

    /** Each accent joined to its letter, as most systems but macOS store it. Plain text is spared the tables for that. */
    public static String composed(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= FIRST_ACCENT) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Levenshtein's distance. */
    private static int distance(String a, String b) {
        int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] current = new int[b.length() + 1];
            current[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                current[j] = Math.min(replace, Math.min(previous[j], current[j - 1]) + 1);
            }
            previous = current;
        }
        return previous[b.length()];
    }
}
