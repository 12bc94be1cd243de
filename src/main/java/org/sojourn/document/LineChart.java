package org.sojourn.document;

import java.util.List;

/**
 * Series against a numeric axis, in one panel or as small multiples.
 *
 * @param sharedY whether all panels have the same vertical limits
 */
public record LineChart(Axis x, Axis y, boolean sharedY, List<Panel> panels, List<Marker> markers) implements Chart {
    /** One plot; its title may be empty. */
    public record Panel(String title, List<Series> series) {}

    /**
     * A labelled place on the horizontal axis of every panel.
     *
     * @param shadeAfter whether all that follows is shaded, as a projected period is; otherwise a line marks the place
     */
    public record Marker(double x, String label, boolean shadeAfter) {}
}
