package org.sojourn.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A language's rules for plurals, elision and gender, which its catalogue gives as lists. */
final class Grammar {
    static final List<String> PLURALS = List.of("one", "two", "few", "many");

    private final Map<String, List<String>> plurals = new LinkedHashMap<>();
    private final Map<String, String> elided = new LinkedHashMap<>();
    private final List<String> vowels;
    private final Map<String, Noun.Gender> genders = new LinkedHashMap<>();

    /** {@code rules} gives the text of a key. */
    Grammar(UnaryOperator<String> rules) {
        for (String form : PLURALS) {
            plurals.put(form, items(rules.apply("text.plural." + form)));
        }
        for (String change : items(rules.apply("text.elision.words"))) {
            int arrow = change.indexOf('>');
            elided.put(
                    change.substring(0, arrow).strip(),
                    change.substring(arrow + 1).strip());
        }
        vowels = items(rules.apply("text.elision.before"));
        for (Noun.Gender gender : Noun.Gender.values()) {
            for (String word : items(rules.apply("text.gender." + gender.name().toLowerCase(Locale.ROOT)))) {
                genders.put(word.toLowerCase(Locale.ROOT), gender);
            }
        }
    }

    /** Whether a key holds marks or lists, and so can have no arguments. */
    static boolean isRule(String key) {
        return Stream.of("decimalMark", "thousandsSeparator", "plural.", "elision.", "gender.")
                .anyMatch(start -> key.startsWith("text." + start));
    }

    /** Whether a rule's text has the form that its key asks for. */
    static boolean isSound(String key, String text) {
        if (key.startsWith("text.plural.")) {
            return items(text).stream().allMatch(item -> item.matches("!?[\\d.*]{1,8}"));
        }
        return switch (key) {
            case "text.decimalMark" -> text.matches("[^\\d\\s]");
            case "text.thousandsSeparator" -> text.matches("[^\\d\\n]?");
            case "text.elision.words" -> items(text).stream().allMatch(item -> item.matches("\\p{L}+ *>.+"));
            default -> true;
        };
    }

    private static List<String> items(String list) {
        return Stream.of(list.replace('\u00A0', ' ').split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The form that goes with a number in English digits. */
    String plural(String digits) {
        String bare = digits.replace(",", "").replace("+", "").replace("−", "");
        for (Map.Entry<String, List<String>> form : plurals.entrySet()) {
            boolean listed = false;
            boolean excepted = false;
            for (String item : form.getValue()) {
                listed |= matches(item, bare);
                excepted |= item.startsWith("!") && matches(item.substring(1), bare);
            }
            if (listed && !excepted) {
                return form.getKey();
            }
        }
        return "other";
    }

    private static boolean matches(String item, String number) {
        return item.contains("*") ? number.matches(item.replace(".", "\\.").replace("*", "\\d*")) : item.equals(number);
    }

    /** Shortens the last word of a text, with its space, if what comes next starts with a vowel. */
    void elide(StringBuilder text, String next) {
        int end = text.length() - 1;
        if (elided.isEmpty()
                || end < 1
                || text.charAt(end) != ' '
                || vowels.stream().noneMatch(next::startsWith)) {
            return;
        }
        int start = end;
        while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        String shorter = elided.get(text.substring(start, end).toLowerCase(Locale.ROOT));
        if (shorter != null) {
            boolean capital = Character.isUpperCase(text.charAt(start));
            text.replace(
                    start, end + 1, capital ? Text.verbatim(shorter).capital().toString() : shorter);
        }
    }

    boolean hasGenders() {
        return !genders.isEmpty();
    }

    Noun.@Nullable Gender genderOf(String term) {
        return genders.get(term.strip().split("[\\s\\u00A0]", 2)[0].toLowerCase(Locale.ROOT));
    }
}
