package org.sojourn.simulate.tumours;

import java.time.LocalDate;
import java.time.Year;
import java.time.temporal.ChronoUnit;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Range;
import org.sojourn.registry.Status;

/** A diagnosis as the registry knows it, to the day, with the true course behind it. */
public record TumourCase(int area, TumourCourse course) {
    static final LocalDate FOLLOW_UP_END = LocalDate.of(TumourCountry.YEARS.to(), 12, 31);

    /** 0 if early, 1 if late, or {@link Case#UNKNOWN_STAGE}. */
    public int stage() {
        if (!course.tumour().stageIsRecorded()) {
            return Case.UNKNOWN_STAGE;
        }
        return course.late() ? 1 : 0;
    }

    public Status status() {
        if (course.death() >= FOLLOW_UP_END.getYear() + 1) {
            return Status.ALIVE;
        }
        return course.diesOfCancer() ? Status.CANCER : Status.OTHER;
    }

    public LocalDate diagnosis() {
        return date(course.diagnosed());
    }

    public LocalDate exit() {
        return status() == Status.ALIVE ? FOLLOW_UP_END : date(course.death());
    }

    Case toCase() {
        LocalDate diagnosis = diagnosis();
        double years = ChronoUnit.DAYS.between(diagnosis, exit()) / FollowUp.DAYS_PER_YEAR;
        FollowUp followUp = new FollowUp(Math.max(years, FollowUp.HALF_DAY), status(), false);
        return new Case(
                area, course.year(), diagnosis.getDayOfYear(), Range.of(course.age()), stage(), null, 1, followUp);
    }

    private static LocalDate date(double time) {
        int year = (int) time;
        return LocalDate.ofYearDay(year, 1 + (int) ((time - year) * (Year.isLeap(year) ? 366 : 365)));
    }
}
