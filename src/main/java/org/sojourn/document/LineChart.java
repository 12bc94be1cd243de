package org.sojourn.document;

import java.util.List;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/**
 * Series against a numeric axis, in one panel or as small multiples.
 *
 * @param sharedY whether all panels have the same vertical limits
 */
public record LineChart(Axis x, Axis y, boolean sharedY, List<Panel> panels, List<Marker> markers) implements Chart {
    /** One plot; its title may be empty. */
    public record Panel(Text title, List<Series> series) {
        Panel in(Wording wording) {
            return new Panel(
                    wording.fix(title),
                    series.stream()
                            .map(one -> new Series(
                                    wording.fix(one.label()),
                                    one.ink(),
                                    one.mark(),
                                    one.points(),
                                    one.readout().in(wording)))
                            .toList());
        }
    }

    /**
     * A labelled place on the horizontal axis of every panel.
     *
     * @param shadeAfter whether all that follows is shaded, as a projected period is; otherwise a line marks the place
     */
    public record Marker(double x, Text label, boolean shadeAfter) {
        Marker in(Wording wording) {
            return new Marker(x, wording.fix(label), shadeAfter);
        }
    }

    @Override
    public Chart in(Wording wording) {
        return new LineChart(
                x.in(wording),
                y.in(wording),
                sharedY,
                panels.stream().map(panel -> panel.in(wording)).toList(),
                markers.stream().map(marker -> marker.in(wording)).toList());
    }
}
