package org.sojourn.render.word;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.sojourn.render.draw.Theme;

/** Fills in the style sheets, which are resources of this package. Their typeface is Arial, which every office has. */
final class WordStyles {
    private static final Pattern SIZE = Pattern.compile("(<w:sz w:val=\"|w:before=\"|w:after=\")(\\d+)");

    private WordStyles() {}

    /** {@code scale} shrinks the type and the space between paragraphs. */
    static Markup of(boolean brief, double scale, Theme theme, String language) {
        String sheet = read("common-styles.xml") + read(brief ? "brief-styles.xml" : "report-styles.xml");
        return Markup.part("w:styles")
                .resource(SIZE.matcher(sheet)
                        .replaceAll(size -> "$1" + scaled(Integer.parseInt(size.group(2)), scale))
                        .replaceAll("(?s)<!--.*?-->|(?<=>)\\s+", "")
                        .replace("{accent}", colour(theme.accent()))
                        .replace("{pale}", colour(theme.pale()))
                        .replace("{width}", Integer.toString(WordPages.TEXT_WIDTH))
                        .replace("{language}", Markup.escape(language)));
    }

    static int scaled(int size, double scale) {
        return (int) (size * scale + 0.25);
    }

    static String colour(Color colour) {
        return Theme.hex(colour).substring(1).toUpperCase(Locale.ROOT);
    }

    private static String read(String name) {
        try (InputStream in = Objects.requireNonNull(WordStyles.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
