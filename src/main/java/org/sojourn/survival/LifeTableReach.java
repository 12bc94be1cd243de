package org.sojourn.survival;

import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;

/** How much of the patients' follow-up lies beyond the life table's edge, where its nearest row serves. */
public record LifeTableReach(double personYears, double beyond) {
    public static LifeTableReach of(Cases cases, LifeTable table) {
        double all = 0;
        double[] beyond = new double[1];
        for (Case patient : cases) {
            FollowUp followUp = patient.followUp();
            if (followUp != null) {
                int count = patient.count();
                all += count * (followUp.years() - followUp.entry());
                table.walk(
                        patient,
                        followUp.entry(),
                        followUp.years(),
                        (from, to, rate, age, year) -> beyond[0] += table.covers(age, year) ? 0 : count * (to - from));
            }
        }
        return new LifeTableReach(all, beyond[0]);
    }
}
