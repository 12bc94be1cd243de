package org.sojourn.analysis.mortalitychange;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.mortalitychange.model.MortalityChangeSettings;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;
import org.sojourn.registry.Range;

/** Reads {@code mortalityChange}. */
final class MortalityChangeKeys {
    private static final Key<List<Integer>> YEARS = Key.of(
                    "years", ValueType.YEAR.list(), "The two years to compare, earlier first")
            .byDefault("the first and last on file");
    private static final Key<Range> AGES =
            Key.of("ages", ValueType.AGES, "The ages compared").byDefault("all on file");

    static final Key<Setting> SECTION =
            Key.section("mortalityChange", "Compares death rates in two years, by area", YEARS, AGES);

    private MortalityChangeKeys() {}

    static MortalityChangeSettings read(Setting section, Context context) {
        MortalityChangeSettings settings = new MortalityChangeSettings(years(section.get(YEARS)), section.find(AGES));
        if (!context.has(AreaMortalityReader.FILE)) {
            section.reject(say("mortalitychange.needsFile"));
        }
        return settings;
    }

    private static @Nullable Range years(Setting setting) {
        List<Range> years = setting.items().stream()
                .map(Setting::years)
                .filter(Objects::nonNull)
                .toList();
        if (!setting.isPresent() || !setting.isSound()) {
            return null;
        }
        if (years.size() == 2
                && years.stream().allMatch(year -> year.size() == 1)
                && years.get(0).from() < years.get(1).from()) {
            return new Range(years.get(0).from(), years.get(1).from());
        }
        setting.reject(say("mortalitychange.twoYears"));
        return null;
    }
}
