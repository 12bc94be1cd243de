package org.sojourn.render.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.sojourn.document.IconArray;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Theme;

/** Lays out an icon array in blocks of a hundred, with its key beside it or, on a phone, under it. */
record IconLayout(IconArray array, Sheet sheet, Theme theme) {
    private static final int COLUMNS = 50;
    private static final int ROWS = IconArray.SIZE / COLUMNS;
    private static final int BLOCK = 10;

    /** Between blocks, in symbols. */
    private static final double AISLE = 0.5;

    private static final double WIDEST_PITCH = 7.6;
    private static final int KEY_WIDTH = 190;
    private static final int KEY_INDENT = 15;
    private static final Color CROWD = new Color(0xC9D0D5);
    private static final Color NEUTRAL = new Color(0x6B767E);
    private static final Color HARM = new Color(0xC24E00);

    void draw() {
        double across = offset(COLUMNS - 1) + 1;
        double pitch = Math.min(WIDEST_PITCH, (sheet.width() - (sheet.narrow() ? 0 : KEY_WIDTH)) / across);
        int next = 0;
        for (IconArray.Group group : array.groups()) {
            for (int end = next + group.count(); next < end; next++) {
                symbol(group.kind(), x(next, pitch), y(next, pitch), 0.84 * pitch);
            }
        }
        for (; next < IconArray.SIZE; next++) {
            sheet.add(new Drawing.Dot(x(next, pitch), y(next, pitch), 0.55 * pitch, CROWD));
        }
        double height = (offset(ROWS - 1) + 1) * pitch;
        sheet.advance(sheet.narrow() ? key(0, height + 10) : Math.max(height, key(across * pitch + 18, 0)));
    }

    private static double offset(int index) {
        int aisles = index / BLOCK;
        return index + AISLE * aisles;
    }

    /** A block fills row by row before the next one starts, so that a group can be counted in tens and hundreds. */
    private static double x(int index, double pitch) {
        int block = index / (BLOCK * BLOCK);
        return (offset(block % (COLUMNS / BLOCK) * BLOCK + index % BLOCK) + 0.5) * pitch;
    }

    private static double y(int index, double pitch) {
        int block = index / (BLOCK * BLOCK);
        return (offset(block / (COLUMNS / BLOCK) * BLOCK + index / BLOCK % BLOCK) + 0.5) * pitch;
    }

    /** Returns where it ends. */
    private double key(double left, double from) {
        double top = from;
        for (IconArray.Group group : array.groups()) {
            List<String> lines = Sheet.TEXT.wrap(group.label().toString(), sheet.width() - left - KEY_INDENT);
            symbol(group.kind(), left + 5, top + Sheet.TEXT.lineHeight() / 2, 8);
            sheet.lines(lines, left + KEY_INDENT, top, Sheet.TEXT);
            top += lines.size() * Sheet.TEXT.lineHeight() + 8;
        }
        return top - 6;
    }

    private void symbol(IconArray.Kind kind, double x, double y, double size) {
        switch (kind) {
            case BENEFIT -> sheet.add(new Drawing.Dot(x, y, 1.05 * size, theme.accent()));
            case HARM -> sheet.fill(new Pen(HARM, 1, new float[0], 3).symbol(x, y + 0.15 * size, size), HARM);
            case NEUTRAL -> sheet.fill(square(x, y, 0.72 * size), NEUTRAL);
            case LESSER_HARM ->
                sheet.add(new Drawing.Line(
                        new Pen(HARM, 1, new float[0], 4).symbol(x, y, 0.62 * size), HARM, 0.8f, new float[0]));
        }
    }

    private static Rectangle2D square(double x, double y, double side) {
        return new Rectangle2D.Double(x - side / 2, y - side / 2, side, side);
    }
}
