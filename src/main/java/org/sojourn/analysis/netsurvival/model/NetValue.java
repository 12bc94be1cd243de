package org.sojourn.analysis.netsurvival.model;

import org.sojourn.stats.Estimate;

/**
 * A group's survival some months after diagnosis. All but the counts are NaN where too few were followed so long.
 *
 * @param cases those with any time at risk so far
 * @param deaths so far, of any cause
 * @param observed survival from all causes
 * @param crudeOther the probability of having died of other causes
 */
public record NetValue(
        int months, double cases, double deaths, Estimate net, double se, double observed, double crudeOther) {
    static NetValue none(int months, double cases, double deaths) {
        return new NetValue(months, cases, deaths, Estimate.NONE, Double.NaN, Double.NaN, Double.NaN);
    }

    /** Limits are formed on the log scale. */
    static Estimate withLimits(double survival, double se, double z) {
        double factor = Math.exp(z * se / survival);
        return new Estimate(survival, survival / factor, survival * factor);
    }

    public double years() {
        return months / 12.0;
    }

    public boolean exists() {
        return net.exists();
    }

    /** The probability of having died of the disease. */
    public double crudeCancer() {
        return 1 - observed - crudeOther;
    }
}
