package org.sojourn.analysis.incidence.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Fit;

/**
 * The choice of one stage's powers of age, and the test for a birth-cohort effect beyond them.
 *
 * @param years those that the tests used
 * @param cohortDegree the highest power of cohort that improved the fit; 1, which age and year already hold, if none did
 */
public record AgeChoice(String stage, Range years, int ageDegree, int cohortDegree, List<Step> steps) {
    public static final double SIGNIFICANCE = 0.05;

    private static final int HIGHEST_POWER = 6;

    /** The test of one more power of age or of cohort. */
    public record Step(boolean cohort, int power, ChiSquareTest test) {
        public boolean kept() {
            return test.p() < SIGNIFICANCE;
        }
    }

    /** With {@code fixedDegree}, only the cohort is tested. */
    static AgeChoice of(
            String stage, Range years, IncidenceForm form, List<Observation> seen, @Nullable Integer fixedDegree) {
        List<Step> steps = new ArrayList<>();
        Map<IncidenceForm, Fit> fits = new HashMap<>();
        Function<IncidenceForm, Fit> fit = terms -> new IncidenceModel(stage, terms, seen, 0).fit();
        int age = fixedDegree != null
                ? fixedDegree
                : grow(false, steps, power -> fits.computeIfAbsent(form.withDegrees(power, 1), fit));
        int cohort = grow(true, steps, power -> fits.computeIfAbsent(form.withDegrees(age, power), fit));
        return new AgeChoice(stage, years, age, cohort, List.copyOf(steps));
    }

    /** Adds powers above the first while each improves the fit. */
    private static int grow(boolean cohort, List<Step> steps, IntFunction<Fit> fitUpTo) {
        Fit simpler = fitUpTo.apply(1);
        for (int power = 2; power <= HIGHEST_POWER; power++) {
            Fit larger = fitUpTo.apply(power);
            Step step = new Step(cohort, power, ChiSquareTest.likelihoodRatio(larger, simpler));
            steps.add(step);
            if (!step.kept()) {
                return power - 1;
            }
            simpler = larger;
        }
        return HIGHEST_POWER;
    }
}
