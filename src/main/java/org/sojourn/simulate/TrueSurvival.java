package org.sojourn.simulate;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.sojourn.programme.Phase;
import org.sojourn.registry.Study;

/** One stage's prognosis: a share is cured, and the rest die of the cancer after a gamma-distributed time. */
public final class TrueSurvival {
    private final Study study;
    private final Cure cure;
    private final Mean mean;
    private final Shape shape;

    /**
     * Cure fractions, additive on the logit scale.
     *
     * @param uninvited by age group
     * @param byInvitation in any one age group, in the order of {@link Phase.Invitation}
     */
    record Cure(List<Double> uninvited, List<Double> byInvitation) {}

    /**
     * Mean years of survival of the uncured, additive on the log scale.
     *
     * @param uninvited by age group, for a diagnosis in {@code year} at that group's entry in {@code ages}
     * @param byPhase at any one age, in the order of {@link Phase}
     */
    record Mean(
            int year,
            List<Integer> ages,
            List<Double> uninvited,
            List<Double> byPhase,
            double perYear,
            double perYearOfAge) {}

    /**
     * Gamma shapes.
     *
     * @param uninvited by age group
     * @param factors in the order of {@link Phase.Invitation}
     */
    record Shape(List<Double> uninvited, List<Double> factors) {}

    TrueSurvival(Study study, Cure cure, Mean mean, Shape shape) {
        this.study = study;
        this.cure = cure;
        this.mean = mean;
        this.shape = shape;
    }

    public double cured(int age, Phase phase) {
        double odds = odds(cure.uninvited().get(study.ageGroupOf(age)))
                * odds(cure.byInvitation().get(phase.invitation().ordinal()))
                / odds(cure.byInvitation().get(Phase.Invitation.NOT_INVITED.ordinal()));
        return odds / (1 + odds);
    }

    /** The mean years from diagnosis to death from the cancer among the uncured, were there no other cause. */
    public double meanSurvival(int year, int age, Phase phase) {
        int group = study.ageGroupOf(age);
        return mean.uninvited().get(group)
                * mean.byPhase().get(phase.ordinal())
                / mean.byPhase().get(Phase.N.ordinal())
                * FastMath.exp(mean.perYear() * (year - mean.year())
                        + mean.perYearOfAge() * (age - mean.ages().get(group)));
    }

    public double shape(int age, Phase phase) {
        return shape.uninvited().get(study.ageGroupOf(age))
                * shape.factors().get(phase.invitation().ordinal());
    }

    /** The slope of the log mean survival in the year of diagnosis. */
    public double yearlyTrend() {
        return mean.perYear();
    }

    /** The year for which the mean survivals were given. */
    int profileYear() {
        return mean.year();
    }

    List<Integer> profileAges() {
        return mean.ages();
    }

    /** The same prognosis, with every time to death multiplied. */
    TrueSurvival withTimesScaledBy(double factor) {
        List<Double> scaled =
                mean.uninvited().stream().map(years -> years * factor).toList();
        return new TrueSurvival(
                study,
                cure,
                new Mean(mean.year(), mean.ages(), scaled, mean.byPhase(), mean.perYear(), mean.perYearOfAge()),
                shape);
    }

    private static double odds(double share) {
        return share / (1 - share);
    }
}
