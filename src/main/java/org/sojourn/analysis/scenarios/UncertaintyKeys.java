package org.sojourn.analysis.scenarios;

import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.registry.Range;

/** Reads {@code uncertainty}. */
final class UncertaintyKeys {
    static final Key<Setting> SECTION = Key.section("uncertainty", "");

    private static final int DEFAULT_DRAWS = 2000;
    private static final Range DRAWS = new Range(100, 20_000);
    private static final int MOST_DRAWS_TIMES_SCENARIOS = 400_000;

    private UncertaintyKeys() {}

    static int draws(Setting section, Setting projection) {
        Setting given = section.get("draws");
        int draws = given.wholeNumber(DRAWS, DEFAULT_DRAWS);
        int scenarios =
                projection.isPresent() ? projection.get("scenarios").items().size() : 1;
        if (given.isPresent() && (long) scenarios * draws > MOST_DRAWS_TIMES_SCENARIOS) {
            given.reject("is too many for " + scenarios + " scenarios. Ask for at most "
                    + MOST_DRAWS_TIMES_SCENARIOS / scenarios + " draws, or for fewer scenarios.");
        }
        return draws;
    }
}
