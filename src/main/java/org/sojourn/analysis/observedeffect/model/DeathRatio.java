package org.sojourn.analysis.observedeffect.model;

import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;

/**
 * Deaths among some of the invited, against those expected had there been no invitation.
 *
 * @param expectedLogVariance the variance of the log of {@code expected}
 * @param supported the share of {@code expected} with uninvited people of the same age group and year; NaN for a table
 */
public record DeathRatio(
        double observed, double expected, double expectedLogVariance, double supported, Confidence confidence) {

    /** The variance of the log of the ratio; infinite without deaths. */
    public double logVariance() {
        return 1 / observed + expectedLogVariance;
    }

    public Estimate ratio() {
        return observed == 0 || !(expected > 0)
                ? confidence.ratio(observed, expected)
                : confidence
                        .wald(Math.log(observed / expected), Math.sqrt(logVariance()))
                        .map(Math::exp);
    }

    /** Expected less observed deaths. */
    public Estimate averted() {
        return confidence.wald(expected - observed, Math.sqrt(observed + expected * expected * expectedLogVariance));
    }

    public Estimate expectedDeaths() {
        return confidence.wald(0, Math.sqrt(expectedLogVariance)).map(error -> expected * Math.exp(error));
    }

    /** Whether under half of the expected deaths have a comparison of the same age and time. */
    public boolean lacksSupport() {
        return supported < 0.5;
    }

    /** Whether the upper limit is over twice the lower. */
    public boolean isImprecise() {
        return !(ratio().upper() <= 2 * ratio().lower());
    }
}
