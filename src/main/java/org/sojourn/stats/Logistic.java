package org.sojourn.stats;

/** Between probabilities and log odds. */
public final class Logistic {
    private Logistic() {}

    public static double logit(double probability) {
        return Math.log(probability / (1 - probability));
    }

    public static double probability(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }
}
