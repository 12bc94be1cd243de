package org.sojourn.survival;

import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;

/** The deaths that the life table expects while a patient is at risk. */
public final class ExpectedDeaths {
    private ExpectedDeaths() {}

    /** For the calendar year of diagnosis, the next, and so on to the exit; a grouped row counts in full. */
    public static double[] byCalendarYear(Case patient, FollowUp followUp, LifeTable table) {
        double[] deaths = new double[patient.calendarYearAfter(followUp.years()) - patient.year() + 1];
        double toNewYear = 1 - (patient.date().getDayOfYear() - 1) / FollowUp.DAYS_PER_YEAR;
        for (int after = 0; after < deaths.length; after++) {
            double start = Math.max(followUp.entry(), toNewYear + after - 1);
            double end = after == deaths.length - 1 ? followUp.years() : Math.min(followUp.years(), toNewYear + after);
            deaths[after] = patient.count() * table.cumulativeHazard(patient, start, end);
        }
        return deaths;
    }
}
