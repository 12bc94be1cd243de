package org.sojourn.analysis.othercause;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.sojourn.analysis.othercause.model.OtherCauseSettings;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Need;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;

/** Reads {@code otherCause}. */
final class OtherCauseKeys {
    private static final Key<List<Double>> CUTS = Key.of(
                    "cuts", ValueType.TIMES, "Years since diagnosis at which a new period starts")
            .orElse(List.of(1.0, 2.0, 5.0, 9.0));

    static final Key<Setting> SECTION =
            Key.section("otherCause", "Compares deaths from other causes with the life table", CUTS);

    private OtherCauseKeys() {}

    static OtherCauseSettings read(Setting section, Context context) {
        List<Double> cuts = section.read(CUTS);
        context.require(
                section,
                say("othercause.key.toCompare"),
                Need.CASES,
                Need.FOLLOW_UP,
                Need.CAUSE_OF_DEATH,
                Need.LIFE_TABLE);
        return new OtherCauseSettings(cuts);
    }
}
