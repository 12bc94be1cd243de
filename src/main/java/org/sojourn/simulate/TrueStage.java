package org.sojourn.simulate;

/**
 * The true values of one stage group.
 *
 * <p>Each case's stage is hidden with the same chance, whatever else is true of her. So the recorded cases have the
 * true relative risks and survival, and their rate is the true one divided by {@code weight}.
 *
 * @param weight all cases of this stage for each one that is recorded as such
 */
public record TrueStage(
        String name, double weight, TrueIncidence incidence, TrueSurvival survival, TrueOtherCause otherCause) {
    double recordedShare() {
        return 1 / weight;
    }

    TrueStage withSurvival(TrueSurvival changed) {
        return new TrueStage(name, weight, incidence, changed, otherCause);
    }
}
