package org.sojourn.simulate.tumours;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * The risks of those born in one year, all on 1 July. They are counted on 1 January of the year in which they turn 40,
 * and none outlives the year in which she turns 100.
 */
final class Generation {
    static final int FIRST_ONSET_AGE = 25;
    static final int FIRST_AGE = 40;
    static final int LAST_AGE = 100;

    private static final int REFERENCE_YEAR = 2010;
    private static final double ONSET_TREND = 0.01;
    private static final double TREATMENT_TREND = -0.02;

    /** The mean years from onset to surfacing. */
    private static final int YEARS_UNSEEN = 3;

    private final int birthYear;
    private final IntUnaryOperator conditions;
    private final double[] onsets = new double[LAST_AGE + 1];

    /** The hazard of other causes, summed up to the start of each half year. */
    private final double[] hazards = new double[2 * (LAST_AGE + 1 - FIRST_AGE) + 1];

    private Generation(int birthYear, IntUnaryOperator conditions, IntUnaryOperator onsetConditions) {
        this.birthYear = birthYear;
        this.conditions = conditions;
        for (int age = FIRST_ONSET_AGE; age <= LAST_AGE; age++) {
            onsets[age] = 0.0033
                    / (1 + FastMath.exp((44 - age) / 6.0))
                    * FastMath.exp(ONSET_TREND * (onsetConditions.applyAsInt(birthYear + age) - REFERENCE_YEAR));
        }
        for (int half = 0; half < hazards.length - 1; half++) {
            int age = FIRST_AGE + half / 2;
            int completedAge = age - 1 + half % 2;
            hazards[half + 1] = hazards[half] + deathRate(conditions.applyAsInt(birthYear + age), completedAge) / 2;
        }
    }

    static Generation born(int year) {
        return new Generation(year, same -> same, same -> same);
    }

    /** Imaginary people who meet one year's incidence, treatment and death rates all their lives. */
    static Generation heldAt(int year) {
        return new Generation(year - FIRST_AGE, any -> year, any -> year - YEARS_UNSEEN);
    }

    /** From other causes: Gompertz and Makeham's law, falling by 1.2% a year, to the digits that the file holds. */
    static double deathRate(int year, int completedAge) {
        double rate = (0.0004 + 0.0005 * FastMath.exp(0.11 * (completedAge - 40)))
                * FastMath.exp(-0.012 * (year - REFERENCE_YEAR));
        return Math.round(rate * 1e7) / 1e7;
    }

    int birthYear() {
        return birthYear;
    }

    /** The share in whom a progressive tumour starts at an age, if nothing else has killed them. */
    double onset(int age) {
        return onsets[age];
    }

    /** What improving treatment makes of the hazard of a tumour that surfaces at a time. */
    double treatment(double time) {
        return FastMath.exp(TREATMENT_TREND * (conditions.applyAsInt((int) time) - REFERENCE_YEAR));
    }

    /** When the hazard of other causes adds up to an amount. */
    double otherDeath(double hazard) {
        int found = Arrays.binarySearch(hazards, hazard);
        int half = found >= 0 ? found : -found - 2;
        double part = half == hazards.length - 1 ? 0 : (hazard - hazards[half]) / (hazards[half + 1] - hazards[half]);
        return birthYear + FIRST_AGE + (half + part) / 2;
    }

    /** The time lived at an age for each person counted. Deaths from the cancer are not taken off. */
    double personYears(int age) {
        double sum = 0;
        for (int half = 2 * (age - FIRST_AGE); half < 2 * (age + 1 - FIRST_AGE); half++) {
            sum += (FastMath.exp(-hazards[half]) - FastMath.exp(-hazards[half + 1]))
                    / (2 * (hazards[half + 1] - hazards[half]));
        }
        return sum;
    }
}
