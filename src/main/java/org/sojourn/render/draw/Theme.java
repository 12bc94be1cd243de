package org.sojourn.render.draw;

import java.awt.Color;
import java.util.HexFormat;

/** The colours that pages and charts share. */
public record Theme(Color accent) {
    public static final Theme STANDARD = new Theme(new Color(0x0F4C6B));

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
