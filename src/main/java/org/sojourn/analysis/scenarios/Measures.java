package org.sojourn.analysis.scenarios;

import org.sojourn.analysis.scenarios.model.Quantity;
import org.sojourn.report.Draft;

/** What readers call the things that are projected. */
public final class Measures {
    private Measures() {}

    public static String things(Draft draft, Quantity.Measure measure) {
        return measure == Quantity.Measure.CASES ? "diagnoses" : draft.deaths();
    }
}
