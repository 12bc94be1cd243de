package org.sojourn.config;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/**
 * What the values in a column stand for. A code matches the same text in any case. One that is a whole number, or a
 * range such as 1-99, also matches those numbers however they are written; a code such as 010 is only text.
 * C50 matches its ICD subdivisions, 174* any ending, and * anything that is not missing. The most specific code wins.
 */
public final class Codes {
    public static final String ANY = "*";

    private static final Pattern ICD = Pattern.compile("(?i)([a-z]\\d\\d)(?:[., ]?(\\d{1,3}[a-z]?)|[.,]?[-x]?)");
    private static final Pattern NUMBERS = Pattern.compile("(0|[1-9]\\d{0,8})(?:-(0|[1-9]\\d{0,8}))?");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d{1,9})(?:\\.0+|,0{1,2})?");

    private final List<Code> codes = new ArrayList<>();
    private final Map<String, Code> byText = new HashMap<>();

    private record Code(String text, @Nullable Range numbers, String meaning) {
        /** How many characters a wider code fixes of a cell that it covers; -1 where it does not cover it. */
        int sharedStart(String cell) {
            if (Notation.isMissing(cell)) {
                return -1;
            }
            if (text.endsWith(ANY)) {
                String start = Spelling.plainCode(text.substring(0, text.length() - 1));
                return Spelling.plainCode(cell).startsWith(start)
                        ? start.replace(".", "").length()
                        : -1;
            }
            String own = withoutPoint(text);
            return !own.isEmpty() && withoutPoint(cell).startsWith(own) ? own.length() : -1;
        }

        /** C50.9 as c509; empty for what is no ICD code. */
        private static String withoutPoint(String text) {
            Matcher icd = ICD.matcher(text);
            return icd.matches() ? Spelling.plainCode(icd.group(1) + Objects.requireNonNullElse(icd.group(2), "")) : "";
        }
    }

    public Codes() {}

    /** Adds one code or a list of them, and rejects any that already stands for something else. */
    public void add(Setting listed, String meaning) {
        for (Setting item : listed.atLeastOneItem()) {
            String text = item.code();
            if (text != null) {
                add(item, text, meaning);
            }
        }
    }

    /** Adds codes that each stand for themselves. */
    public void add(Setting listed) {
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
                item.reject(say("config.codeListedTwice", text, other.text, other.meaning));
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
        return meaningOf(cell, "");
    }

    /** Likewise for a cell that may have a label, which serves where a code matches it more closely than the value. */
    public @Nullable String meaningOf(String cell, String label) {
        Code code = closest(cell, label);
        return code == null ? null : code.meaning;
    }

    /** The code, as it is listed, that decides a cell's meaning. */
    public @Nullable String codeOf(String cell, String label) {
        Code code = closest(cell, label);
        return code == null ? null : code.text;
    }

    private @Nullable Code closest(String cell, String label) {
        Code found = same(cell);
        if (found == null && !label.isEmpty()) {
            found = byText.get(Spelling.plainCode(label));
        }
        int longest = -1;
        for (int at = 0; at < codes.size() && (found == null || longest >= 0); at++) {
            Code code = codes.get(at);
            int length = Math.max(code.sharedStart(cell), code.text.equals(ANY) ? -1 : code.sharedStart(label));
            if (length > longest) {
                longest = length;
                found = code;
            }
        }
        return found;
    }

    private @Nullable Code same(String cell) {
        Code same = byText.get(Spelling.plainCode(cell));
        Matcher number = WHOLE_NUMBER.matcher(cell);
        if (same != null || !number.matches()) {
            return same;
        }
        int value = Integer.parseInt(number.group(1));
        return codes.stream()
                .filter(code -> code.numbers != null && code.numbers.contains(value))
                .findFirst()
                .orElse(null);
    }

    /** The codes as the configuration lists them. */
    public List<String> listed() {
        return codes.stream().map(Code::text).toList();
    }

    /** Those listed for one meaning. */
    public List<String> listed(String meaning) {
        return codes.stream()
                .filter(code -> code.meaning.equals(meaning))
                .map(Code::text)
                .toList();
    }
}
