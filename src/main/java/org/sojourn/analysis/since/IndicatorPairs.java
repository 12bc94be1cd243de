package org.sojourn.analysis.since;

import static org.sojourn.text.Message.say;
import org.sojourn.text.Text;

/** The programme's indicators in the last report's latest period, as it gave them and as they now stand. */
record IndicatorPairs(Headlines headlines, Likeness likeness, List<Indicator> indicators) {
    private static final String TABLE = "performance";
    private static final double PERCENT = 100;

    IndicatorPairs(Headlines headlines, Likeness likeness) {
        this(headlines, likeness, List.of());
    }

    void add() {}
}
