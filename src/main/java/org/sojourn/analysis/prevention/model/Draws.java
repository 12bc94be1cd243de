package org.sojourn.analysis.prevention.model;

import java.util.stream.DoubleStream;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.SeededRandom;

/**
 * Simulated counts and risks. Each has a random stream of its own, named by its ages, so that every programme and model
 * meets the same draws whatever else is asked for.
 */
record Draws(long seed, int size) {
    private static final double Z_OF_LIMITS = new Confidence(0.95).z();

    double[] counts(DetectableDeaths.Tally cell) {
        return poisson(
                cell.deaths(),
                new SeededRandom(seed, "deaths at " + cell.ageGroup() + " detectable at " + cell.band()));
    }

    double[] countsAtOtherAges(long deaths) {
        return poisson(deaths, new SeededRandom(seed, "deaths at other ages"));
    }

    /** Log-normal about the risk, as wide as its limits; constant without them. */
    double[] risks(RiskModel.Band band) {
        Estimate risk = band.risk();
        double spread = risk.hasInterval() ? Math.log(risk.upper() / risk.lower()) / (2 * Z_OF_LIMITS) : 0;
        SeededRandom chance = new SeededRandom(seed, "risk from " + band.ages().from());
        return DoubleStream.generate(() -> risk.value() * StrictMath.exp(spread * chance.normal()))
                .limit(size)
                .toArray();
    }

    private double[] poisson(long mean, SeededRandom chance) {
        return DoubleStream.generate(() -> chance.poisson((double) mean))
                .limit(size)
                .toArray();
    }
}
