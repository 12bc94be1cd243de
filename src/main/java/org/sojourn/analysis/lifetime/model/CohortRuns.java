package org.sojourn.analysis.lifetime.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Runs real cohorts under one set of values, and each history and baseline only once. Not for two threads. */
final class CohortRuns {
    private final Sojourns sojourns;
    private final BaselineRates early;
    private final BaselineRates late;
    private final Uptake uptake;
    private final Map<BitSet, Detection> detections = new HashMap<>();
    private final Map<Integer, Surfacing> baselines = new HashMap<>();

    CohortRuns(Sojourns sojourns, BaselineRates early, BaselineRates late, Uptake uptake) {
        this.sojourns = sojourns;
        this.early = early;
        this.late = late;
        this.uptake = uptake;
    }

    CohortRuns(Premises premises, Uptake uptake) {
        this(premises.sojourns(), premises.early(), premises.late(), uptake);
    }

    Detection detection(BitSet screens) {
        return detections.computeIfAbsent(screens, absent -> new Detection(sojourns, screens, uptake));
    }

    Surfacing surfacing(RealCohort cohort) {
        return baselines.computeIfAbsent(
                cohort.birthYear() * early.byRegionAndAge().length + cohort.region(),
                absent -> new Surfacing(
                        sojourns,
                        early.ofCohort(cohort.region(), cohort.birthYear()),
                        late.ofCohort(cohort.region(), cohort.birthYear())));
    }
}
