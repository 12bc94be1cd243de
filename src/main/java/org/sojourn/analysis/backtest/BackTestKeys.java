package org.sojourn.analysis.backtest;

import java.util.List;
import org.sojourn.analysis.backtest.model.BackTestSettings;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Notation;
import org.sojourn.config.Setting;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads {@code backTest}. */
public final class BackTestKeys {
    public static final Key<Setting> SECTION = Key.section("backTest", "");

    private static final int DEFAULT_YEARS_LEFT_OUT = 5;
    private static final int FEWEST_YEARS = 3;

    private BackTestKeys() {}

    static BackTestSettings read(Setting section, boolean withProjection, Context context) {
        Study study = context.study();
        Range years = study == null ? Notation.YEARS : study.years();
        Setting listed = section.get("cutYears");
        if (!withProjection) {
            section.reject(
                    "needs a projection section, whose method it tests. Add one, even empty.\n    projection: {}");
        } else if (years.size() < FEWEST_YEARS) {
            section.reject("needs at least three years in study.years: two to fit and one to predict.");
        }
        Range possible = years.size() < FEWEST_YEARS ? years : new Range(years.from() + 1, years.to() - 1);
        if (!listed.isPresent()) {
            return new BackTestSettings(
                    List.of(years.to() - Math.min(DEFAULT_YEARS_LEFT_OUT, years.size() / FEWEST_YEARS)), false);
        }
        return new BackTestSettings(listed.atLeastOneItem().stream()
                .map(item -> item.wholeNumber(possible, possible.from()))
                .distinct()
                .sorted()
                .toList());
    }
}
