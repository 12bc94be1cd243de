package org.sojourn.input;

import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** What the study's ages and years mean for a row of cases or population. */
final class StudyScope {
    static final String OUTSIDE_AGES = "Outside the study's ages";
    static final String OUTSIDE_YEARS = "Outside the study's years";

    private StudyScope() {}

    /** Whether an age that overlaps the study's can be used; if not, the cell is rejected. */
    static boolean holdsBand(Range age, Column<?> column, Study study, boolean singleAges) {
        if (age.size() == 1) {
            return true;
        }
        if (!study.ages().contains(age)) {
            column.reject("lies partly outside study.ages, " + study.ages()
                    + ". Let the study start and end where a band does.");
        } else if (study.ageGroupOf(age.from()) != study.ageGroupOf(age.to())) {
            column.reject("spans more than one of study.ageGroups (" + Findings.some(study.ageGroups())
                    + "). Let each group hold whole bands.");
        } else if (singleAges) {
            column.reject("is a band, but invitations go to single birth cohorts. Give single years of age.");
        } else {
            return true;
        }
        return false;
    }
}
