package org.sojourn.analysis.mortalitychange;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.mortalitychange.model.MortalityChangeSettings;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.registry.Range;

/** Reads {@code mortalityChange}. */
public final class MortalityChangeKeys {
    public static final Key<Setting> SECTION = Key.section("mortalityChange", "");

    private MortalityChangeKeys() {}

    static MortalityChangeSettings read(Setting section, Context context) {
        MortalityChangeSettings settings = new MortalityChangeSettings(
                years(section.get("years")), section.get("ages").ages());
        if (!context.has(AreaMortalityReader.FILE)) {
            section.reject("needs data.mortality, with deaths and person-years by area and year.");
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
        setting.reject("must be the two years to compare, earlier first, such as [1993, 2002].");
        return null;
    }
}
