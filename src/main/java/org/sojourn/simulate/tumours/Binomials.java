package org.sojourn.simulate.tumours;

import org.apache.commons.math3.util.FastMath;

/** A stream of binomial counts, each drawn in a time that does not grow with its size. */
final class Binomials {
    /** With a larger mean, a count is drawn from the normal approximation. */
    private static final double LARGEST_EXACT_MEAN = 100;

    private final long key;
    private int place;

    Binomials(long key) {
        this.key = key;
    }

    long next(long trials, double chance) {
        if (chance > 0.5) {
            return trials - next(trials, 1 - chance);
        }
        if (trials == 0 || chance <= 0) {
            return 0;
        }
        double mean = trials * chance;
        if (mean > LARGEST_EXACT_MEAN) {
            place += 2;
            return Math.round(mean + Math.sqrt(mean * (1 - chance)) * Luck.normal(key, place - 2));
        }
        double hazard = -FastMath.log1p(-chance);
        long successes = -1;
        for (double used = 0; used <= trials; successes++) {
            used += Math.ceil(Luck.exponential(key, place++) / hazard);
        }
        return successes;
    }
}
