package org.sojourn.simulate;

import java.time.LocalDate;
import org.sojourn.registry.Case;
import org.sojourn.registry.Range;

/**
 * One diagnosis, as the registry records it.
 *
 * @param stage an index into the study's stages, or {@link Case#UNKNOWN_STAGE}
 */
record Woman(int area, int age, int stage, Fate fate) {
    Case toCase() {
        LocalDate diagnosis = fate.diagnosis();
        return new Case(
                area, diagnosis.getYear(), diagnosis.getDayOfYear(), Range.of(age), stage, null, 1, fate.followUp());
    }
}
