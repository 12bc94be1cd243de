package org.sojourn.config;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.survival.OtherCauseSettings;

/** Reads {@code otherCause}. */
final class OtherCauseSection {
    private static final List<Double> DEFAULT_CUTS = List.of(1.0, 2.0, 5.0, 9.0);

    private OtherCauseSection() {}

    static OtherCauseSettings read(Setting section, Context context) {
        Setting listed = section.get("cuts");
        List<Double> cuts = new ArrayList<>();
        for (Setting item : listed.items()) {
            double previous = cuts.isEmpty() ? 0 : cuts.get(cuts.size() - 1);
            Double cut = item.number(
                    "a number of years above " + (cuts.isEmpty() ? "zero" : "the cut before it"),
                    years -> years > previous);
            if (cut != null) {
                cuts.add(cut);
            }
        }
        context.require(
                section,
                "to compare observed with expected deaths",
                Need.CASES,
                Need.FOLLOW_UP,
                Need.CAUSE_OF_DEATH,
                Need.LIFE_TABLE);
        return new OtherCauseSettings(listed.isPresent() ? List.copyOf(cuts) : DEFAULT_CUTS);
    }
}
