package org.sojourn.document;

import java.util.List;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/**
 * An axis. Its limits and ticks follow from the data.
 *
 * @param label what it measures, with the unit; may be empty
 * @param names if any, what a line chart writes under the places 0, 1, 2 and so on
 */
public record Axis(Text label, Scale scale, List<String> names) {
    public Axis(Text label, Scale scale) {
        this(label, scale, List.of());
    }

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
        return new Axis(wording.fix(label), scale, names);
    }
}
