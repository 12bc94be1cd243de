package org.sojourn.analysis.netsurvival.model;

import java.time.LocalDate;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Range;

/** The follow-up that an estimate rests on: that of the cases diagnosed in some years, or that lived in them. */
public record FollowUpWindow(Approach approach, Range years) {
    /** What the years select. */
    public enum Approach {
        COHORT,
        PERIOD
    }

    public boolean isPeriod() {
        return approach == Approach.PERIOD;
    }

    boolean admits(int diagnosisYear) {
        return isPeriod() ? diagnosisYear <= years.to() : years.contains(diagnosisYear);
    }

    /** In years from diagnosis; negative for a case diagnosed within a period. */
    double opens(Case patient) {
        return isPeriod() ? untilEndOf(years.from() - 1, patient) : 0;
    }

    double closes(Case patient) {
        return isPeriod() ? untilEndOf(years.to(), patient) : Double.POSITIVE_INFINITY;
    }

    private static double untilEndOf(int year, Case patient) {
        return patient.dayOfYear() == Case.NO_DAY
                ? year - patient.year() + 0.5
                : (lastDay(year) - lastDay(patient.year() - 1) - patient.dayOfYear()) / FollowUp.DAYS_PER_YEAR;
    }

    private static long lastDay(int year) {
        return LocalDate.of(year, 12, 31).toEpochDay();
    }
}
