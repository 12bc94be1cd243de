package org.sojourn.document;

import java.util.List;

/**
 * Shares from 0 to 1 on a grid of whole numbers, as small multiples with one key.
 *
 * @param key what the shares are of
 */
public record HeatMap(Axis x, Axis y, String key, List<Panel> panels, List<LineChart.Marker> markers) implements Chart {
    /** One grid; its title may be empty. */
    public record Panel(String title, List<Tile> tiles) {}

    /** One square of a grid. */
    public record Tile(int x, int y, double share) {}
}
