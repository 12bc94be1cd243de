package org.sojourn.document;

import java.util.List;
import org.sojourn.text.Text;

/**
 * Points that belong together, drawn in the order given.
 *
 * @param label empty for a series that needs none
 */
public record Series(Text label, Ink ink, Mark mark, List<Point> points, Readout readout) {
    public Series(Text label, Ink ink, Mark mark, List<Point> points) {
        this(label, ink, mark, points, Readout.AXES);
    }

    public Series {
        if (!readout.notes().isEmpty() && readout.notes().size() != points.size()) {
            throw new IllegalArgumentException("A series needs a note for each point, or none");
        }
    }

    public Series with(Readout other) {
        return new Series(label, ink, mark, points, other);
    }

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
