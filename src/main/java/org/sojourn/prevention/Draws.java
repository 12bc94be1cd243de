package org.sojourn.prevention;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.sojourn.registry.Range;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;

/**
 * Simulated counts and risks. Each has a random stream of its own, named by its ages, so that every programme and model
 * meets the same draws whatever else is asked for.
 */
record Draws(long seed, int size) {
    private static final double Z_OF_LIMITS = new Confidence(0.95).z();

    /** The size of the generator's state, in ints. */
    private static final int STATE = 624;

    private enum Kind {
        COUNT,
        OTHER_AGES,
        RISK
    }

    double[] counts(DetectableDeaths.Tally cell) {
        Range band = cell.band();
        return poisson(cell.deaths(), stream(Kind.COUNT, cell.ageGroup().from(), band == null ? -1 : band.from()));
    }

    double[] countsAtOtherAges(long deaths) {
        return poisson(deaths, stream(Kind.OTHER_AGES, 0, 0));
    }

    /** Log-normal about the risk, as wide as its limits; constant without them. */
    double[] risks(RiskModel.Band band) {
        Estimate risk = band.risk();
        double spread = risk.hasInterval() ? Math.log(risk.upper() / risk.lower()) / (2 * Z_OF_LIMITS) : 0;
        RandomGenerator random = stream(Kind.RISK, band.ages().from(), 0);
        double[] risks = new double[size];
        Arrays.setAll(risks, draw -> risk.value() * StrictMath.exp(spread * random.nextGaussian()));
        return risks;
    }

    private double[] poisson(long mean, RandomGenerator random) {
        double[] counts = new double[size];
        if (mean > 0) {
            PoissonDistribution poisson = new PoissonDistribution(
                    random,
                    (double) mean,
                    PoissonDistribution.DEFAULT_EPSILON,
                    PoissonDistribution.DEFAULT_MAX_ITERATIONS);
            Arrays.setAll(counts, draw -> poisson.sample());
        }
        return counts;
    }

    private RandomGenerator stream(Kind kind, int age, int otherAge) {
        // The generator mixes a short seed slowly, so that near seeds would start alike; it is given a full, mixed
        // state.
        long mixed = new SplittableRandom(seed).nextLong() + Objects.hash(kind.name(), 1000 * age + otherAge);
        return new Well19937c(new SplittableRandom(mixed).ints(STATE).toArray());
    }
}
