package org.sojourn.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** A question such as {@code Did you mean "ageGroups"?} after a space, or nothing where no choice is near. */
    public static String suggestion(String written, Collection<String> choices) {
        String plain = plain(written);
        return choices.stream()
                .filter(choice -> distance(plain, plain(choice)) <= (choice.length() + 2) / 3)
                .min(Comparator.comparingInt(choice -> distance(plain, plain(choice))))
                .map(choice -> " Did you mean \"" + choice + "\"?")
                .orElse("");
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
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
