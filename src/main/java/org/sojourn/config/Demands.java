package org.sojourn.config;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/**
 * What the analyses ask of the registry beyond its study.
 *
 * @param baselineYears for which cases and population are needed too
 * @param lastYear to which the population must reach; null where that is the study's last
 * @param changeYear in which policies part, where several are compared
 * @param cutYears at whose end the cases must be divisible
 * @param regionsModelled whether each region is a term of a model
 * @param excessDeaths whether survival is relative, so that deaths of any cause count
 * @param deathYears in which deaths from the disease are set against the population, even outside the study's years
 */
public record Demands(
        @Nullable Range baselineYears,
        @Nullable Integer lastYear,
        @Nullable Integer changeYear,
        List<Integer> cutYears,
        boolean regionsModelled,
        boolean excessDeaths,
        @Nullable Range deathYears) {}
