package org.sojourn.simulate;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.util.FastMath;
import org.sojourn.programme.Component;
import org.sojourn.registry.Study;

/** The rate at which one stage is diagnosed, whether or not the stage is then recorded. */
public final class TrueIncidence {
    private final Study study;
    private final UnivariateFunction logRateAtOrigin;
    private final int trendOrigin;
    private final double yearlyTrend;
    private final double[][] relativeRisks;

    /**
     * Takes over the array given.
     *
     * @param logRateAtOrigin by age, for the uninvited, per person-year
     * @param relativeRisks by component number and age group
     */
    TrueIncidence(
            Study study,
            UnivariateFunction logRateAtOrigin,
            int trendOrigin,
            double yearlyTrend,
            double[][] relativeRisks) {
        this.study = study;
        this.logRateAtOrigin = logRateAtOrigin;
        this.trendOrigin = trendOrigin;
        this.yearlyTrend = yearlyTrend;
        this.relativeRisks = relativeRisks;
    }

    /** The slope of the log rate up to the end of the study. */
    public double yearlyTrend() {
        return yearlyTrend;
    }

    public double relativeRisk(Component component, int ageGroup) {
        return relativeRisks[component.number()][ageGroup];
    }

    /** Diagnoses per person-year in an average region: log-linear in the year until the study ends, then linear. */
    double rate(int year, int age, Component component) {
        double drift = yearlyTrend * (year - trendOrigin);
        double trend = year <= study.years().to() ? FastMath.exp(drift) : 1 + drift;
        return FastMath.exp(logRateAtOrigin.value(age)) * trend * relativeRisk(component, study.ageGroupOf(age));
    }
}
