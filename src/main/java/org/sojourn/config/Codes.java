package org.sojourn.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/**
 * What the values in a column stand for. A code matches the same text in any case. One that is a whole number, or a
 * range such as 1-99, also matches those numbers however they are written; a code such as 010 is only text.
 */
public final class Codes {
    private static final Pattern NUMBERS = Pattern.compile("(0|[1-9]\\d{0,8})(?:-(0|[1-9]\\d{0,8}))?");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d{1,9})(?:\\.0+|,0{1,2})?");

    private final List<Code> codes = new ArrayList<>();
    private final Map<String, Code> byText = new HashMap<>();

    private record Code(String text, @Nullable Range numbers, String meaning) {}

    Codes() {}

    /** Adds one code or a list of them, and rejects any that already stands for something else. */
    void add(Setting listed, String meaning) {
        for (Setting item : listed.atLeastOneItem()) {
            String text = item.code();
            if (text != null) {
                add(item, text, meaning);
            }
        }
    }

    /** Adds codes that each stand for themselves. */
    void add(Setting listed) {
        for (Setting item : listed.atLeastOneItem()) {
            String text = item.code();
            if (text != null) {
                add(item, text, text);
            }
        }
    }

    private void add(Setting item, String text, String meaning) {
        Range numbers = numbers(text);
        for (Code other : codes) {
            boolean clash = Spelling.plainCode(other.text).equals(Spelling.plainCode(text))
                    || (numbers != null && other.numbers != null && numbers.overlaps(other.numbers));
            if (clash && !other.meaning.equals(meaning)) {
                item.reject("\"" + text + "\" is already listed, as \"" + other.text + "\" for " + other.meaning
                        + ". List each code once.");
                return;
            }
        }
        Code code = new Code(text, numbers, meaning);
        codes.add(code);
        byText.put(Spelling.plainCode(text), code);
    }

    private static @Nullable Range numbers(String text) {
        Matcher matcher = NUMBERS.matcher(text);
        if (!matcher.matches()) {
            return null;
        }
        int from = Integer.parseInt(matcher.group(1));
        int to = matcher.group(2) == null ? from : Integer.parseInt(matcher.group(2));
        return from <= to ? new Range(from, to) : null;
    }

    /** What a cell stands for; null where no code matches it. */
    public @Nullable String meaningOf(String cell) {
        Code same = byText.get(Spelling.plainCode(cell));
        if (same != null) {
            return same.meaning;
        }
        Matcher number = WHOLE_NUMBER.matcher(cell);
        if (number.matches()) {
            int value = Integer.parseInt(number.group(1));
            for (Code code : codes) {
                if (code.numbers != null && code.numbers.contains(value)) {
                    return code.meaning;
                }
            }
        }
        return null;
    }

    /** The codes as the configuration lists them. */
    public List<String> listed() {
        return codes.stream().map(Code::text).toList();
    }
}
