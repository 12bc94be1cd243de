package org.sojourn.render.draw;

import java.awt.Color;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.sojourn.text.Wording;

/** The colours and the wording that pages and charts share. */
public record Theme(Color accent, Wording wording) {
    public static final Theme STANDARD = new Theme(new Color(0x0F4C6B));

    /** The least contrast that WCAG 2.1 AA allows for text. */
    private static final double READABLE = 4.5;

    private Theme(Color accent) {
        this(accent, Wording.PLAIN);
    }

    public Theme in(Wording other) {
        return new Theme(accent, other);
    }

    /** An accent as 0xRRGGBB, or null for ours. It is darkened until the least distinct text, light on accent, reads. */
    public static Theme of(@Nullable Integer accent) {
        if (accent == null) {
            return STANDARD;
        }
        Color given = new Color(accent);
        Theme theme = new Theme(given);
        for (int percent = 99; contrast(theme.light(), theme.accent()) < READABLE; percent--) {
            theme = new Theme(new Color(
                    given.getRed() * percent / 100, given.getGreen() * percent / 100, given.getBlue() * percent / 100));
        }
        return theme;
    }

    /** The ground of findings. */
    public Color pale() {
        return tint(0.07);
    }

    /** Quieter text on the accent. */
    public Color light() {
        return tint(0.12);
    }

    static double contrast(Color lighter, Color darker) {
        return (luminance(lighter) + 0.05) / (luminance(darker) + 0.05);
    }

    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(int channel) {
        double share = channel / 255.0;
        return share <= 0.04045 ? share / 12.92 : StrictMath.pow((share + 0.055) / 1.055, 2.4);
    }

    /** The accent thinned with white: 0 is white and 1 is the accent itself. */
    public Color tint(double strength) {
        return new Color(
                thin(accent.getRed(), strength), thin(accent.getGreen(), strength), thin(accent.getBlue(), strength));
    }

    /** A colour as CSS and SVG write it, without its opacity. */
    public static String hex(Color colour) {
        return "#" + HexFormat.of().toHexDigits(colour.getRGB()).substring(2);
    }

    private static int thin(int channel, double strength) {
        return (int) Math.round(255 - (255 - channel) * strength);
    }
}
