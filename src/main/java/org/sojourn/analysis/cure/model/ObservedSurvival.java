package org.sojourn.analysis.cure.model;

import org.jspecify.annotations.Nullable;
import org.sojourn.stats.KaplanMeier;
import org.sojourn.survival.YearlySurvival;

/**
 * Kaplan-Meier's curve, divided in relative survival by what the life table expects of those still at risk (Ederer's
 * second method, by year of follow-up).
 *
 * @param background null in cause-specific survival
 */
record ObservedSurvival(KaplanMeier curve, @Nullable YearlySurvival background) {
    double at(double years) {
        double expected = 0;
        for (int year = 0; background != null && year < Math.min(years, background.personYears().length); year++) {
            if (background.personYears()[year] > 0) {
                expected += Math.min(1, years - year)
                        * background.expected()[year]
                        / background.personYears()[year];
            }
        }
        return curve.at(years) * Math.exp(expected);
    }
}
