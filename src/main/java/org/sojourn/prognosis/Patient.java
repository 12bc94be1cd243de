package org.sojourn.prognosis;

import java.util.Arrays;
import java.util.Comparator;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Sex;

/** Alike cases that every model can use, with their value of each term. */
record Patient(Case found, FollowUp followUp, double[] values) {
    /** Fixes the order of sums, so that the order of a file's rows cannot matter. */
    static final Comparator<Patient> ORDER = (first, second) -> {
        int order = Double.compare(second.followUp.years(), first.followUp.years());
        order = order != 0 ? order : Arrays.compare(first.values, second.values);
        order = order != 0 ? order : first.followUp.status().compareTo(second.followUp.status());
        order = order != 0 ? order : Integer.compare(first.found.year(), second.found.year());
        order = order != 0 ? order : first.found.age().compareTo(second.found.age());
        order = order != 0 ? order : Integer.compare(first.found.stage(), second.found.stage());
        return order != 0 ? order : Boolean.compare(first.found.sex() == Sex.MALE, second.found.sex() == Sex.MALE);
    };

    int count() {
        return found.count();
    }

    int deaths(Method method) {
        return method.countsAsDeath(followUp.status()) ? count() : 0;
    }
}
