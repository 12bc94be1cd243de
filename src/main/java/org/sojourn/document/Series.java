package org.sojourn.document;

import java.util.List;
import org.sojourn.text.Text;

/**
 * Points that belong together, drawn in the order given.
 *
 * @param label empty for a series that needs none
 */
public record Series(Text label, Ink ink, Mark mark, List<Point> points) {
    /** How the points are drawn. */
    public enum Mark {
        /** A line, in a shaded band where the points have intervals. */
        LINE,
        /** A line that holds each value until the next point. */
        STEPS,
        /** Dots, with whiskers where they have intervals. */
        DOTS,
        /** A dot with the series' label beside it, where there is room, and not in the legend. */
        NAMED_DOT,
        /** A closed, lightly filled outline. */
        REGION,
        /** A line over an area that is filled between the points' limits: one layer of a stack. */
        LAYER;

        public boolean isDots() {
            return this == DOTS || this == NAMED_DOT;
        }
    }
}
