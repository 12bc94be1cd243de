package org.sojourn.stats;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** A test whose statistic is chi-square under the null hypothesis. */
public record ChiSquareTest(double statistic, int degreesOfFreedom) {
    public static ChiSquareTest likelihoodRatio(Fit larger, Fit nested) {
        return new ChiSquareTest(
                Math.max(0, 2 * (larger.logLikelihood() - nested.logLikelihood())), larger.size() - nested.size());
    }

    /** NaN where there is nothing to test. */
    public double p() {
        return degreesOfFreedom > 0 ? RegularizedGamma.Q.value(degreesOfFreedom / 2.0, statistic / 2) : Double.NaN;
    }
}
