package org.sojourn.analysis.othercause.model;

import static java.util.Objects.requireNonNull;

import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;
import org.sojourn.survival.Periods;
import org.sojourn.survival.Refinements;

/**
 * Patients' deaths from other causes against those expected in the general population.
 *
 * @param observed by stage, age group at diagnosis and period of follow-up
 * @param expected likewise
 */
public record OtherCauses(Periods periods, double[][][] observed, double[][][] expected, Refinements refinements) {
    public static OtherCauses of(Registry registry, OtherCauseSettings settings) {
        Study study = registry.study();
        LifeTable table = requireNonNull(registry.lifeTable(), "other causes need a life table");
        Periods periods = new Periods(settings.cuts());
        double[][][] observed =
                new double[study.stages().size()][study.ageGroups().size()][periods.size()];
        double[][][] expected =
                new double[study.stages().size()][study.ageGroups().size()][periods.size()];
        for (Case patient : registry.cases()) {
            FollowUp followUp = patient.followUp();
            if (followUp != null && patient.stage() != Case.UNKNOWN_STAGE) {
                int group = study.ageGroupOf(patient.age().from());
                double[] byPeriod = expected[patient.stage()][group];
                for (int period = 0; period < byPeriod.length; period++) {
                    byPeriod[period] += patient.count()
                            * table.cumulativeHazard(
                                    patient,
                                    Math.max(followUp.entry(), periods.start(period)),
                                    Math.min(followUp.years(), periods.end(period)));
                }
                if (followUp.status() == Status.OTHER) {
                    observed[patient.stage()][group][periods.of(followUp.years())] += patient.count();
                }
            }
        }
        return new OtherCauses(periods, observed, expected, Refinements.of(registry));
    }

    public Estimate ratio(int stage, int ageGroup, int period, Confidence confidence) {
        return confidence.ratio(observed[stage][ageGroup][period], expected[stage][ageGroup][period]);
    }

    /** The ratio that projections use: 1 where no such death was seen. */
    public double projected(int stage, int ageGroup, int period) {
        double deaths = observed[stage][ageGroup][period];
        return deaths > 0 && expected[stage][ageGroup][period] > 0 ? deaths / expected[stage][ageGroup][period] : 1;
    }
}
