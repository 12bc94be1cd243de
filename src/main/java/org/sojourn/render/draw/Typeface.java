package org.sojourn.render.draw;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** The weights of Roboto that we embed. Text is measured from the font files, so no system font is ever needed. */
public enum Typeface {
    REGULAR("Roboto-Regular.ttf", 400),
    MEDIUM("Roboto-Medium.ttf", 500);

    public static final String FAMILY = "Roboto";

    private static final Pattern CONTROLS = Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x7F-\\x9F\\uFFFE\\uFFFF\\p{Cs}]");

    private final String file;
    private final int weight;

    @SuppressWarnings("ImmutableEnumChecker") // Only its widths are read.
    private final BaseFont metrics;

    Typeface(String file, int weight) {
        this.file = file;
        this.weight = weight;
        try {
            metrics = BaseFont.createFont(file, BaseFont.IDENTITY_H, true, false, read(file), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String file() {
        return file;
    }

    public int weight() {
        return weight;
    }

    /** The TrueType file. */
    public byte[] bytes() {
        return read(file);
    }

    /** The width of a line of text, in ems. */
    public double width(String text) {
        return metrics.getWidth(printable(text)) / 1000.0;
    }

    /** Drops the characters that XML forbids, and other controls, but keeps tabs and line feeds. */
    public static String withoutControls(String text) {
        return CONTROLS.matcher(text).replaceAll("");
    }

    /** Replaces each character that the font lacks, which would vanish from a PDF, with a likeness or a visible mark. */
    public static String printable(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            if (has(character)) {
                result.appendCodePoint(character);
            } else {
                result.append(likeness(character));
            }
            at += Character.charCount(character);
        }
        return result.toString();
    }

    private static boolean has(int character) {
        return character < 0x7F || REGULAR.metrics.charExists(character);
    }

    private static String likeness(int character) {
        if (Character.getType(character) == Character.FORMAT) {
            return "";
        }
        if (Character.isSpaceChar(character)) {
            return "\u00A0";
        }
        String plain = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC)
                .replace('\u2010', '-');
        // A full-width "<" must not turn into markup.
        boolean usable = plain.codePoints().allMatch(c -> has(c) && "<>&\"'".indexOf(c) < 0);
        return usable ? plain : "\uFFFD";
    }

    private static byte[] read(String file) {
        try (InputStream in = Typeface.class.getResourceAsStream("/com/formdev/flatlaf/fonts/roboto/" + file)) {
            return requireNonNull(in, file).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
