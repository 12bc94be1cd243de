package org.sojourn.document;

import java.util.List;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/**
 * Shares from 0 to 1 on a grid of whole numbers, as small multiples with one key.
 *
 * @param key what the shares are of
 */
public record HeatMap(Axis x, Axis y, Text key, List<Panel> panels, List<LineChart.Marker> markers) implements Chart {
    /** One grid; its title may be empty. The ink says only whose it is, such as a scenario's. */
    public record Panel(Text title, List<Tile> tiles, Ink ink) {
        public Panel(Text title, List<Tile> tiles) {
            this(title, tiles, Ink.OBSERVED);
        }
    }

    /** One square of a grid. */
    public record Tile(int x, int y, double share) {}

    @Override
    public Chart in(Wording wording) {
        return new HeatMap(
                x.in(wording),
                y.in(wording),
                wording.fix(key),
                panels.stream()
                        .map(panel -> new Panel(wording.fix(panel.title), panel.tiles, panel.ink))
                        .toList(),
                markers.stream().map(marker -> marker.in(wording)).toList());
    }
}
