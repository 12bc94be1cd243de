package org.sojourn.survival;

import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;

/** How much of the patients' follow-up lies beyond the life table's edge, where its nearest row serves. */
public record LifeTableReach(double personYears, double beyond) {
    public static LifeTableReach of(Cases cases, LifeTable table) {
        double all = 0;
        double beyond = 0;
        for (Case patient : cases) {
            FollowUp followUp = patient.followUp();
            if (followUp != null) {
                int age = patient.wholeAge();
                int first = Math.max(
                        0, Math.max(table.ages().from() - age, table.years().from() - patient.year()));
                int last = Math.min(table.ages().to() - age, table.years().to() - patient.year());
                double covered = Math.max(0, Math.min(followUp.years(), last + 1.0) - first);
                all += patient.count() * followUp.years();
                beyond += patient.count() * (followUp.years() - covered);
            }
        }
        return new LifeTableReach(all, beyond);
    }
}
