package org.sojourn.simulate;

import java.time.LocalDate;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Status;

/**
 * What becomes of one woman.
 *
 * @param exit the day of death, or the last day of follow-up
 */
record Fate(LocalDate diagnosis, LocalDate exit, Status status) {
    FollowUp followUp() {
        long days = exit.toEpochDay() - diagnosis.toEpochDay();
        return new FollowUp(days == 0 ? FollowUp.HALF_DAY : days / FollowUp.DAYS_PER_YEAR, status, false);
    }
}
