package org.sojourn.analysis.othercause;

import java.util.List;
import org.sojourn.analysis.othercause.model.OtherCauseSettings;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Need;
import org.sojourn.config.Setting;

/** Reads {@code otherCause}. */
public final class OtherCauseKeys {
    public static final Key<Setting> SECTION = Key.section("otherCause", "");

    private static final List<Double> DEFAULT_CUTS = List.of(1.0, 2.0, 5.0, 9.0);

    private OtherCauseKeys() {}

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
