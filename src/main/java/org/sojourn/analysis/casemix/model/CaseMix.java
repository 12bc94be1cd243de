package org.sojourn.analysis.casemix.model;

import org.sojourn.programme.Component;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;

/**
 * The study's cases, and the deaths from the disease among them during follow-up.
 *
 * @param cases by stage group (unknown last), age group at diagnosis and component
 * @param deaths likewise
 */
public record CaseMix(double[][][] cases, double[][][] deaths, boolean causesKnown) {
    public static CaseMix of(Registry registry, Schedule schedule) {
        Study study = registry.study();
        int stages = study.stages().size();
        double[][][] cases = new double[stages + 1][study.ageGroups().size()][Component.ALL.size()];
        double[][][] deaths = new double[stages + 1][study.ageGroups().size()][Component.ALL.size()];
        boolean causesKnown = registry.cases().hasFollowUp();
        for (Case diagnosis : registry.cases()) {
            int stage = diagnosis.stage() == Case.UNKNOWN_STAGE ? stages : diagnosis.stage();
            int group = study.ageGroupOf(diagnosis.age().from());
            int component = schedule.component(diagnosis).number();
            cases[stage][group][component] += diagnosis.count();
            FollowUp followUp = diagnosis.followUp();
            if (followUp != null) {
                deaths[stage][group][component] += followUp.status() == Status.CANCER ? diagnosis.count() : 0;
                causesKnown &= followUp.status() != Status.DEAD;
            }
        }
        return new CaseMix(cases, deaths, causesKnown);
    }
}
