package org.sojourn.render.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import org.sojourn.document.Ink;
import org.sojourn.document.Series;
import org.sojourn.render.draw.Theme;

/**
 * A colour, width and dash.
 *
 * @param corners of the symbol that marks a point; 0 is a circle, and a negative number turns it upside down
 */
record Pen(Color colour, float width, float[] dashes, int corners) {
    static final Pen AXIS = solid(new Color(0x8A949B), 0.8f);
    static final Pen GRID = solid(new Color(0xE3E7EA), 0.7f);
    static final Pen REFERENCE = solid(new Color(0x535E66), 0.9f);
    static final Color SHADE = new Color(0x5B, 0x70, 0x80, 24);

    /**
     * The first three are after Okabe and Ito. The rest were chosen to lie as far as possible from all the others for
     * readers who cannot tell red from green. Each is at least 3:1 against white.
     */
    private static final int[] COLOURS = {
        0x0072B2, 0xD55E00, 0x009467, 0xC378A5, 0x5A1E69, 0xC32D3C, 0x006969, 0x4B3C00, 0x004BB4, 0x691E2D
    };

    private static final float[][] DASHES = {
        {},
        {7, 2.5f},
        {2, 2},
        {7, 2, 2, 2},
        {4, 2.5f},
        {12, 3},
        {6, 2, 1.5f, 2, 1.5f, 2},
        {1.5f, 4},
        {11, 2, 4, 2},
        {2, 2, 2, 7}
    };

    private static final int[] CORNERS = {0, 4, 3, -3, 5};

    static Pen solid(Color colour, float width) {
        return new Pen(colour, width, new float[0], 0);
    }

    static Pen of(Ink ink, Theme theme) {
        int index = Math.floorMod(ink.index(), COLOURS.length);
        int dash = Math.floorMod(ink.index() + ink.index() / COLOURS.length, DASHES.length);
        return switch (ink.role()) {
            case OBSERVED -> solid(new Color(0x111111), 0.9f);
            // Broad and pale, so that a black line shows on top of it and no scenario resembles it.
            case MODEL -> solid(theme.tint(0.56), 2.8f);
            case GUIDE -> new Pen(new Color(0x7A848B), 0.9f, new float[] {4, 3}, 0);
            case SCENARIO, CATEGORY ->
                new Pen(new Color(COLOURS[index]), 1.7f, DASHES[dash], CORNERS[index % CORNERS.length]);
        };
    }

    /** The pen of dots and their whiskers, which are too small for a model's pale line colour. */
    static Pen ofDots(Ink ink, Theme theme) {
        return ink.role() == Ink.Role.MODEL ? solid(theme.accent(), 1.5f) : of(ink, theme);
    }

    static Pen of(Series series, Theme theme) {
        return series.mark().isDots() ? ofDots(series.ink(), theme) : of(series.ink(), theme);
    }

    /** The pen of the n-th upright line that marks a place. */
    static Pen marker(int n) {
        return new Pen(new Color(0x3A444B), 0.9f, DASHES[(2 + n) % DASHES.length], 0);
    }

    Pen undashed(float newWidth) {
        return new Pen(colour, newWidth, new float[0], corners);
    }

    /** The translucent colour of bands and regions. */
    Color wash() {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 36);
    }

    /** A layer of a stack is stronger, so that it is not taken for an interval. */
    Color wash(Series.Mark mark) {
        return mark == Series.Mark.LAYER
                ? new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 110)
                : wash();
    }

    /** The colour darkened, because small text needs more contrast than a line does. */
    Color textColour() {
        return new Color(colour.getRed() * 3 / 4, colour.getGreen() * 3 / 4, colour.getBlue() * 3 / 4);
    }

    BasicStroke stroke() {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes.length == 0 ? null : dashes, 0);
    }

    Shape symbol(double x, double y, double diameter) {
        if (corners == 0) {
            return new Ellipse2D.Double(x - diameter / 2, y - diameter / 2, diameter, diameter);
        }
        double radius = diameter * 0.66 * Math.signum(corners);
        Path2D polygon = new Path2D.Double();
        polygon.moveTo(x, y - radius);
        for (int i = 1; i < Math.abs(corners); i++) {
            double angle = 2 * Math.PI * i / corners;
            polygon.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
        }
        polygon.closePath();
        return polygon;
    }
}
