package org.sojourn.input;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.Locale;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;

/** Signs of follow-up in the wrong unit that show only in the cases as a whole. Each may be innocent, so none refuses. */
final class FollowUpPlausibility {
    /** Fewer cases or deaths than this could look odd by chance. */
    private static final int ENOUGH = 30;

    /** Months are 12 times years and days 30 times months, while patients seldom differ fourfold from the population. */
    private static final double FAR = 4;

    private final BitSet yearsOfDiagnosis = new BitSet();
    private double longestYears;
    private long cases;

    /** Takes note of a follow-up given in months, before any censoring. */
    void add(Case diagnosis, double years) {
        yearsOfDiagnosis.set(diagnosis.year());
        longestYears = Math.max(longestYears, years);
        cases += diagnosis.count();
    }

    /** Notes where the longest follow-up is far shorter than the calendar allows, and would fit it as years. */
    void noteShortFollowUp(DataFile file, Study study, LocalDate reportDate) {
        int first = yearsOfDiagnosis.nextSetBit(0);
        LocalDate end = study.followUpEnd();
        int last = end == null ? yearsOfDiagnosis.length() - 1 : end.getYear();
        double months = longestYears * FollowUp.MONTHS_PER_YEAR;
        if (cases >= ENOUGH && longestYears * FAR < last - first && months <= reportDate.getYear() + 1 - first) {
            file.notice(String.format(
                    Locale.ROOT,
                    "The longest follow-up in %s is %.1f months, although the cases span %d-%d. If follow-up is given in years, every survival time is 12 times too short.",
                    file.source().file(),
                    months,
                    first,
                    last));
        }
    }

    /** Notes where deaths are far from those that the life table expects over the same follow-up. */
    static void compareDeaths(DataFile file, Cases cases, LifeTable table) {
        double expected = 0;
        long deaths = 0;
        long otherCauses = 0;
        for (Case patient : cases) {
            FollowUp followUp = patient.followUp();
            if (followUp != null) {
                expected += patient.count() * expectedDeaths(patient, followUp.years(), table);
                deaths += followUp.status().isDeath() ? patient.count() : 0;
                otherCauses += followUp.status() == Status.OTHER ? patient.count() : 0;
            }
        }
        String against = String.format(Locale.ROOT, " where the life table expects %,.1f. ", expected);
        if (otherCauses >= ENOUGH && otherCauses > FAR * expected) {
            file.notice(
                    "The cases have " + Findings.count(otherCauses, "death") + " from other causes" + against
                            + "Follow-up in years instead of months, exchanged codes of status or a life table in the wrong unit would look like this.");
        } else if (expected >= ENOUGH && deaths * FAR < expected) {
            file.notice(
                    "The cases have " + Findings.count(deaths, "death") + " from all causes" + against
                            + "Follow-up in days or weeks instead of months, unrecorded deaths or a life table in the wrong unit would look like this.");
        }
    }

    private static double expectedDeaths(Case patient, double years, LifeTable table) {
        int age = patient.wholeAge();
        double sum = 0;
        for (int year = 0; year < years; year++) {
            sum += (year + 1 < years ? 1 : years - year) * table.rate(patient.sex(), age + year, patient.year() + year);
        }
        return sum;
    }
}
