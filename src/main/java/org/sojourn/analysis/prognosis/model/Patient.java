package org.sojourn.analysis.prognosis.model;

import java.util.Arrays;
import java.util.Comparator;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Sex;

/** Alike cases that every model can use, with their value of each term. */
record Patient(Case found, FollowUp followUp, double[] values) {
    /** Fixes the order of sums, so that the order of a file's rows cannot matter. */
    static final Comparator<Patient> ORDER = Comparator.<Patient>comparingDouble(patient -> -patient.followUp.years())
            .thenComparing(Patient::values, Arrays::compare)
            .thenComparing(patient -> patient.followUp.status())
            .thenComparingInt(patient -> patient.found.year())
            .thenComparing(patient -> patient.found.age())
            .thenComparingInt(patient -> patient.found.stage())
            .thenComparing(patient -> patient.found.sex() == Sex.MALE)
            .thenComparingDouble(patient -> patient.followUp.entry())
            .thenComparingInt(patient -> patient.followUp.outset().stratum())
            .thenComparingDouble(patient -> patient.followUp.outset().exactAge())
            .thenComparingInt(patient -> patient.found.dayOfYear());

    int count() {
        return found.count();
    }

    int deaths(Method method) {
        return method.countsAsDeath(followUp.status()) ? count() : 0;
    }
}
