package org.sojourn.render.pdf;

import org.sojourn.document.Presentation;

/** A sheet of paper in millimetres. The text is 170 mm wide on any paper, so tables and charts are laid out once. */
public record PageSize(double width, double height) {
    /** The top and bottom margins of print.css together. */
    private static final double MARGINS = 41;

    static PageSize of(Presentation.Paper paper) {
        return switch (paper) {
            case A4 -> new PageSize(210, 297);
            case LETTER -> new PageSize(215.9, 279.4);
        };
    }

    /** The left or right margin. */
    public double side() {
        return Math.round((width - 170) * 50) / 100.0;
    }

    /** In CSS pixels, less a little for rounding. */
    double textHeight() {
        return (height - MARGINS) * 96 / 25.4 - 4;
    }
}
