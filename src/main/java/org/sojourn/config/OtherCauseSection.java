package org.sojourn.config;

import java.util.List;
import org.sojourn.survival.OtherCauseSettings;

/** Reads {@code otherCause}. */
final class OtherCauseSection {
    private static final List<Double> DEFAULT_CUTS = List.of(1.0, 2.0, 5.0, 9.0);

    private OtherCauseSection() {}

    static OtherCauseSettings read(Setting section, Context context) {
        List<Double> cuts = section.get("cuts").risingYears(DEFAULT_CUTS);
        context.require(
                section,
                "to compare observed with expected deaths",
                Need.CASES,
                Need.FOLLOW_UP,
                Need.CAUSE_OF_DEATH,
                Need.LIFE_TABLE);
        return new OtherCauseSettings(cuts);
    }
}
