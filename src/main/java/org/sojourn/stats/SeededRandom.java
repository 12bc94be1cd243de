package org.sojourn.stats;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSamplerCache;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A stream of random numbers that repeats for a seed and a name, whatever else is drawn. Not for two threads. */
public final class SeededRandom {
    /** Above this mean the library cannot draw a Poisson count, and the normal is as good. */
    private static final double LARGEST_POISSON = 1e9;

    /** Keeps the constants for each whole mean up to this. The draws are the same with it or without. */
    private static final PoissonSamplerCache POISSON = new PoissonSamplerCache(0, 100_000);

    private final UniformRandomProvider uniform;
    private final ZigguratSampler.NormalizedGaussian normal;

    public SeededRandom(long seed, String name) {
        uniform = new SplittableRandom(new SplittableRandom(seed).nextLong()
                ^ new SplittableRandom(name.hashCode()).split().nextLong())::nextLong;
        normal = ZigguratSampler.NormalizedGaussian.of(uniform);
    }

    public double normal() {
        return normal.sample();
    }

    /** A mean of zero or NaN gives itself. */
    public double poisson(double mean) {
        if (!(mean > 0)) {
            return mean;
        }
        return mean > LARGEST_POISSON
                ? mean + Math.sqrt(mean) * normal()
                : POISSON.createSharedStateSampler(uniform, mean).sample();
    }
}
