package org.sojourn.analysis.scenarios;

import static org.sojourn.text.Message.say;

import org.sojourn.analysis.incidence.ProjectionKeys;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;
import org.sojourn.registry.Range;

/** Reads {@code uncertainty}. */
final class UncertaintyKeys {
    private static final int MOST_DRAWS_TIMES_SCENARIOS = 400_000;

    private static final Key<Integer> DRAWS = Key.of(
                    "draws",
                    ValueType.whole(new Range(100, 20_000)),
                    "Simulations for the intervals, from 100 to 20,000, and at most 400,000 divided by the number of scenarios")
            .orElse(2000);
    static final Key<Setting> SECTION = Key.section("uncertainty", "The intervals that every projection gets", DRAWS);

    private UncertaintyKeys() {}

    static int draws(Setting section, Setting projection) {
        int draws = section.read(DRAWS);
        int scenarios = projection.isPresent()
                ? projection.get(ProjectionKeys.SCENARIOS).items().size()
                : 1;
        if (section.get(DRAWS).isPresent() && (long) scenarios * draws > MOST_DRAWS_TIMES_SCENARIOS) {
            section.get(DRAWS).reject(say("scenarios.tooManyDraws", scenarios, MOST_DRAWS_TIMES_SCENARIOS / scenarios));
        }
        return draws;
    }
}
