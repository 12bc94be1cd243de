package org.sojourn.render.draw;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The weights in which text is set. Text is measured from the font files, so no system font is ever needed. */
public enum Typeface {
    REGULAR(FontFile.REGULAR),
    MEDIUM(FontFile.MEDIUM);

    public static final String FAMILY = "Roboto";
    private static final String MISSING = "\uFFFD";
    private static final Pattern WORDS_AND_GAPS = Pattern.compile("[\\p{L}\\p{M}]+|(?s:.)");

    private final FontFile font;

    /** Printable text that one font can set. */
    public record Run(String text, FontFile font) {}

    Typeface(FontFile font) {
        this.font = font;
    }

    public int weight() {
        return font.weight();
    }

    /** The TrueType file. */
    public byte[] bytes() {
        return font.bytes();
    }

    /** The width of a line of text, in ems. */
    public double width(String text) {
        double width = 0;
        for (Run run : runs(text)) {
            width += run.font().width(run.text());
        }
        return width;
    }

    /** Divides text among the fonts. A word with a letter that Roboto lacks goes whole to the fallback. */
    public List<Run> runs(String text) {
        String printable = printable(text);
        if (isAscii(printable) || printable.codePoints().allMatch(FontFile.REGULAR::has)) {
            return List.of(new Run(printable, font));
        }
        List<Run> runs = new ArrayList<>();
        WORDS_AND_GAPS.matcher(printable).results().forEach(word -> {
            boolean foreign = !word.group().codePoints().allMatch(FontFile.REGULAR::has);
            word.group()
                    .codePoints()
                    .forEach(character -> append(
                            runs, character, foreign && FontFile.FALLBACK.has(character) ? FontFile.FALLBACK : font));
        });
        return runs;
    }

    private static void append(List<Run> runs, int character, FontFile font) {
        boolean continues = !runs.isEmpty() && runs.get(runs.size() - 1).font() == font;
        String before = continues ? runs.remove(runs.size() - 1).text() : "";
        runs.add(new Run(before + Character.toString(character), font));
    }

    /** Drops the characters that XML forbids, and other controls, but keeps tabs and line feeds. */
    public static String withoutControls(String text) {
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if ((character < ' ' || character > '~') && isControl(text, at)) {
                kept.append(text, from, at);
                from = at + 1;
            }
        }
        return from == 0 ? text : kept.append(text, from, text.length()).toString();
    }

    private static boolean isControl(String text, int at) {
        char character = text.charAt(at);
        if (Character.isSurrogate(character)) {
            return !Character.isSupplementaryCodePoint(
                    Character.isHighSurrogate(character) ? text.codePointAt(at) : text.codePointBefore(at + 1));
        }
        return character >= 0xFFFE || (Character.isISOControl(character) && character != '\t' && character != '\n');
    }

    /** Replaces each character that our fonts lack, which would vanish from a PDF, with a likeness or a visible mark. */
    public static String printable(String text) {
        if (isAscii(text)) {
            return text;
        }
        StringBuilder result = new StringBuilder(text.length());
        composed(text).codePoints().forEach(character -> result.append(printed(character)));
        return result.toString();
    }

    /** The characters that print as a mark, in order of code point. */
    public static Set<Integer> missing(String text) {
        Set<Integer> missing = new TreeSet<>();
        composed(withoutControls(text))
                .codePoints()
                .filter(character ->
                        !FontFile.REGULAR.has(character) && printed(character).equals(MISSING))
                .forEach(missing::add);
        return missing;
    }

    private static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > '~') {
                return false;
            }
        }
        return true;
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static String printed(int character) {
        String itself = Character.toString(character);
        if (FontFile.REGULAR.has(character)) {
            return itself;
        }
        if (Character.getType(character) == Character.FORMAT) {
            return "";
        }
        if (Character.isSpaceChar(character)) {
            return "\u00A0";
        }
        if (character == '\u2010' || character == '\u2011') {
            return "-";
        }
        // Right-to-left letters would be printed backwards, which is worse than a mark and a notice.
        byte direction = Character.getDirectionality(character);
        boolean backwards = direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
        if (!backwards && Character.isBmpCodePoint(character) && FontFile.FALLBACK.has(character)) {
            return itself;
        }
        String plain = Normalizer.normalize(itself, Normalizer.Form.NFKC);
        // A full-width "<" must not turn into markup.
        boolean usable = plain.codePoints().allMatch(c -> FontFile.REGULAR.has(c) && "<>&\"'".indexOf(c) < 0);
        return usable ? plain : MISSING;
    }
}
