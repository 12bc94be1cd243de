package org.sojourn.document;

import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/**
 * An axis. Its limits and ticks follow from the data.
 *
 * @param label what it measures, with the unit; may be empty
 */
public record Axis(Text label, Scale scale) {
    /** How values are placed and ticks are written. */
    public enum Scale {
        LINEAR,
        /** Linear, reaching down to zero. */
        FROM_ZERO,
        /** Years or ages: whole ticks without a thousands separator. */
        WHOLE,
        /** Fractions, written as percentages and never shown beyond 0 to 100%. */
        PERCENT,
        /** Logarithmic, with a line at 1. */
        RATIO,
        /** Linear, with a line at 0 and signed ticks. */
        CHANGE
    }

    Axis in(Wording wording) {
        return new Axis(wording.fix(label), scale);
    }
}
