package org.sojourn.analysis.cure.model;

import java.time.LocalDate;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Registry;

/** Recognises follow-up in completed months. Taken as exact, its zeros would put a month's deaths on the first day. */
public final class WholeMonths {
    private WholeMonths() {}

    /** Whether all times are whole months, some zero and some not, apart from those that the study's censoring set. */
    public static boolean areUsedIn(Registry registry) {
        LocalDate end = registry.study().followUpEnd();
        boolean zero = false;
        boolean longer = false;
        for (Case patient : registry.cases()) {
            FollowUp followUp = patient.followUp();
            if (followUp == null || followUp.cutOff()) {
                continue;
            }
            if (followUp.years() == FollowUp.HALF_DAY) {
                zero = true;
            } else if (areTied(followUp.years(), followUp.completedMonths() * Exit.MONTH)) {
                longer = true;
            } else if (end == null
                    || !areTied(
                            followUp.years(),
                            (end.toEpochDay() - patient.date().toEpochDay()) / FollowUp.DAYS_PER_YEAR)) {
                return false;
            }
        }
        return zero && longer;
    }

    private static boolean areTied(double years, double other) {
        return Math.abs(years - other) <= FollowUp.ROUNDING;
    }
}
