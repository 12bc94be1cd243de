package org.sojourn.analysis.mortality.model;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Registry;
import org.sojourn.stats.FitException;
import org.sojourn.stats.MixtureShares;
import org.sojourn.stats.SeededRandom;
import org.sojourn.survival.YearlySurvival;

/**
 * How the cases of unknown stage are shared out among the stage groups.
 *
 * @param cases for each stage group
 * @param shares of the unknown cases that behave like each stage group; NaN where there are none
 * @param survival of each stage group and then of the unknown; empty where the shares were not estimated
 * @param years how many years of relative survival were compared
 */
public record StageWeights(double[] cases, double unknown, double[] shares, List<YearlySurvival> survival, int years) {
    private static final int YEARS_COMPARED = 10;

    /** Estimates the shares from relative survival, unless they are given. */
    public static StageWeights of(Registry registry, @Nullable List<Double> given) {
        int stages = registry.study().stages().size();
        double[] counts = new double[stages + 1];
        for (Case diagnosis : registry.cases()) {
            counts[place(diagnosis, stages)] += diagnosis.count();
        }
        double[] cases = Arrays.copyOf(counts, stages);
        double unknown = counts[stages];
        if (given != null) {
            return new StageWeights(
                    cases,
                    unknown,
                    given.stream().mapToDouble(Double::doubleValue).toArray(),
                    List.of(),
                    0);
        }
        if (unknown == 0 || stages == 1) {
            double share = unknown == 0 ? Double.NaN : 1;
            return new StageWeights(
                    cases,
                    unknown,
                    DoubleStream.generate(() -> share).limit(stages).toArray(),
                    List.of(),
                    0);
        }
        LifeTable table = requireNonNull(registry.lifeTable(), "stage weights need a life table");
        List<YearlySurvival> survival = Stream.generate(() -> YearlySurvival.empty(YEARS_COMPARED))
                .limit(stages + 1L)
                .toList();
        for (Case patient : registry.cases()) {
            FollowUp followUp = patient.followUp();
            if (followUp != null) {
                survival.get(place(patient, stages)).add(patient, followUp, table);
            }
        }
        int years =
                survival.stream().mapToInt(YearlySurvival::yearsFollowed).min().orElseThrow();
        if (years == 0) {
            throw new FitException(say("mortality.fit.noFollowUp"));
        }
        return new StageWeights(cases, unknown, closestShares(survival, years), survival, years);
    }

    private static int place(Case diagnosis, int stages) {
        return diagnosis.stage() == Case.UNKNOWN_STAGE ? stages : diagnosis.stage();
    }

    private static double[] closestShares(List<YearlySurvival> survival, int years) {
        List<double[]> curves =
                survival.stream().map(group -> group.relativeSurvival(years)).toList();
        return MixtureShares.closest(curves.subList(0, curves.size() - 1), curves.get(curves.size() - 1));
    }

    /** What a stage's deaths are multiplied by to stand for its share of the unknown too. */
    public double weight(int stage) {
        return unknown == 0 || shares[stage] == 0 ? 1 : 1 + shares[stage] * unknown / cases[stage];
    }

    /** The shares that other deaths, as likely as these, would have given. Shares that were not estimated stay. */
    public StageWeights draw(SeededRandom chance) {
        return survival.isEmpty()
                ? this
                : new StageWeights(
                        cases,
                        unknown,
                        closestShares(
                                survival.stream()
                                        .map(group -> group.draw(chance))
                                        .toList(),
                                years),
                        survival,
                        years);
    }
}
