package org.sojourn.analysis.backtest;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.sojourn.analysis.backtest.model.BackTestSettings;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Notation;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;
import org.sojourn.input.cell.Remedy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads {@code backTest}. */
final class BackTestKeys {
    private static final Key<List<Integer>> CUT_YEARS = Key.of(
                    "cutYears", ValueType.YEAR.list(), "The last year known, for each test")
            .byDefault("five years before the study's end, or a third of a short study");
    static final Key<Setting> SECTION = Key.section(
            "backTest",
            "Tests the projection on years that are known. It runs where this section is present",
            CUT_YEARS);

    private static final int DEFAULT_YEARS_LEFT_OUT = 5;
    private static final int FEWEST_YEARS = 3;

    private BackTestKeys() {}

    static BackTestSettings read(Setting section, boolean withProjection, Context context) {
        Study study = context.study();
        Range years = study == null ? Notation.YEARS : study.years();
        Setting listed = section.get(CUT_YEARS);
        if (!withProjection) {
            section.reject(say("backtest.needsProjection").followedBy(Remedy.yaml("projection: {}")));
        } else if (years.size() < FEWEST_YEARS) {
            section.reject(say("backtest.needsYears"));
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
