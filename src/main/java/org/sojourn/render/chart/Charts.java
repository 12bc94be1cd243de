package org.sojourn.render.chart;

import org.sojourn.document.Chart;
import org.sojourn.document.ForestChart;
import org.sojourn.document.HeatMap;
import org.sojourn.document.IconArray;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Theme;

/** Lays a chart out for a given width; its height follows from what it holds. */
public final class Charts {
    private Charts() {}

    /** The colour of an ink's dots or lines, as SVG writes it. */
    public static String colour(Ink ink, boolean dots, Theme theme) {
        return Theme.hex((dots ? Pen.ofDots(ink, theme) : Pen.of(ink, theme)).colour());
    }

    /** Draws a chart {@code width} CSS pixels wide. At a phone's width, panels stack rather than shrink. */
    public static Drawing draw(Chart chart, int width, Theme theme) {
        Sheet sheet = new Sheet(width, theme.wording());
        if (chart instanceof LineChart lines) {
            new LineLayout(lines, sheet, theme).draw();
        } else if (chart instanceof ForestChart forest) {
            new ForestLayout(forest, sheet, theme).draw();
        } else if (chart instanceof HeatMap map) {
            new HeatMapLayout(map, sheet, theme).draw();
        } else if (chart instanceof IconArray icons) {
            new IconLayout(icons, sheet, theme).draw();
        }
        return sheet.finish();
    }
}
