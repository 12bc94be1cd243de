package org.sojourn.analysis.mortality.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.cure.model.CurePart;
import org.sojourn.analysis.cure.model.Mixture;
import org.sojourn.analysis.cure.model.Mixtures;
import org.sojourn.analysis.cure.model.Profile;
import org.sojourn.analysis.incidence.model.ProjectedCases;
import org.sojourn.programme.Phase;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.LikelihoodRegion;

/** Sums one stage's deaths over its cases. Each kind of case is followed once, for all scenarios. */
public final class DeathSum {
    /** The groups of {@link Variants}: deaths within the study's ages, and above them. */
    public static final int WITHIN = 0;

    public static final int OLDER = 1;

    private static final int NOT_COUNTED = -1;
    private static final int ANY_AGE = Integer.MAX_VALUE / 2;

    private final Study study;
    private final Range years;
    private final CureModel model;
    private final OtherSurvival other;
    private final List<Diagnoses> observed;
    private final List<Diagnoses> cases;
    private final List<List<DesignRow>> predictors;
    private final List<double[]> otherSurvival;
    private final List<double[]> fitted;

    /** Chooses the group in which deaths count. */
    private interface Grouping {
        int of(Diagnoses diagnoses, int ageAtDeath);
    }

    /** Cases diagnosed after {@code lastSurvivalYear} survive as that year's do. */
    DeathSum(
            Study study,
            Range years,
            List<Diagnoses> observed,
            List<Diagnoses> projected,
            CureModel model,
            int lastSurvivalYear,
            OtherSurvival other) {
        this.study = study;
        this.years = years;
        this.model = model;
        this.other = other;
        this.observed = observed;
        cases = Stream.concat(observed.stream(), projected.stream()).toList();
        predictors = cases.stream()
                .map(cell -> model.form()
                        .rows(new Profile(Math.min(cell.year(), lastSurvivalYear), cell.age(), cell.phase())))
                .toList();
        otherSurvival = cases.stream().map(byMonth(other)).toList();
        fitted = chances(mixtures(model.mixtures()), otherSurvival, years.from(), ANY_AGE);
    }

    public CureModel model() {
        return model;
    }

    /** A cell's survival from other causes, worked out once for each year and age. */
    private Function<Diagnoses, double[]> byMonth(OtherSurvival source) {
        Map<Integer, double[]> known = new HashMap<>();
        return cell -> known.computeIfAbsent(
                cell.year() * (Range.OPEN + 1) + cell.age(),
                absent -> source.byMonth(cell.year(), cell.age(), years.to() - cell.year() + 1));
    }

    /** For each cell, the chance of dying of the disease in each calendar year from diagnosis. */
    List<double[]> chances() {
        return fitted;
    }

    private List<Mixture> mixtures(Mixtures source) {
        return predictors.stream().map(source::of).toList();
    }

    private List<Mixture> tabulated(double[] coefficients) {
        return mixtures(Mixtures.tabulated(model.distribution(), coefficients));
    }

    private List<double[]> chances(List<Mixture> mixtures, List<double[]> survival, int firstYear, int lastAge) {
        List<double[]> chances = new ArrayList<>(cases.size());
        for (int i = 0; i < cases.size(); i++) {
            Diagnoses cell = cases.get(i);
            chances.add(Months.deathsByYear(
                    mixtures.get(i),
                    survival.get(i),
                    firstYear - cell.year(),
                    Math.min(years.to() - cell.year(), lastAge - cell.age()) + 1));
        }
        return chances;
    }

    /** For each scenario, as are the three below. */
    List<Deaths> byAgeAtDeath(List<double[]> chances) {
        int[] groupOfAge = IntStream.rangeClosed(0, study.ages().to())
                .map(study::ageGroupOf)
                .toArray();
        return within(chances, study.ageGroups().size(), (cell, age) -> groupOfAge[age]);
    }

    List<Deaths> byAgeAtDiagnosis(List<double[]> chances) {
        return within(chances, study.ageGroups().size(), (cell, age) -> study.ageGroupOf(cell.age()));
    }

    List<Deaths> byPhase(List<double[]> chances) {
        return within(chances, Phase.ALL.size(), (cell, age) -> cell.phase().ordinal());
    }

    private List<Deaths> withinAndOlder(List<Diagnoses> counted, List<double[]> chances) {
        int lastAge = study.ages().to();
        return sum(counted, chances, 2, (cell, age) -> age <= lastAge ? WITHIN : OLDER);
    }

    private List<Deaths> within(List<double[]> chances, int groups, Grouping grouping) {
        int lastAge = study.ages().to();
        return sum(cases, chances, groups, (cell, age) -> age <= lastAge ? grouping.of(cell, age) : NOT_COUNTED);
    }

    private List<Deaths> sum(List<Diagnoses> counted, List<double[]> chances, int groups, Grouping grouping) {
        int scenarios = counted.get(0).cases().length;
        double[][][] sums = new double[years.size()][groups][scenarios];
        for (int i = 0; i < counted.size(); i++) {
            Diagnoses cell = counted.get(i);
            double[] chance = chances.get(i);
            double[] size = cell.cases();
            int first = cell.year() - years.from();
            for (int after = 0; after < chance.length; after++) {
                int group = chance[after] == 0 ? NOT_COUNTED : grouping.of(cell, cell.age() + after);
                if (group != NOT_COUNTED) {
                    double[] byScenario = sums[first + after][group];
                    for (int scenario = 0; scenario < scenarios; scenario++) {
                        byScenario[scenario] += size[scenario] * chance[after];
                    }
                }
            }
        }
        List<Deaths> deaths = Stream.generate(() -> new Deaths(years, groups))
                .limit(scenarios)
                .toList();
        for (int year = 0; year < sums.length; year++) {
            for (int group = 0; group < groups; group++) {
                for (int scenario = 0; scenario < scenarios; scenario++) {
                    deaths.get(scenario).add(years.from() + year, group, sums[year][group][scenario]);
                }
            }
        }
        return deaths;
    }

    /** For each point of the region's border, the deaths by age at death under each scenario. */
    List<List<Deaths>> around(LikelihoodRegion region) {
        List<Mixture> mixtures = tabulated(model.fit().coefficients());
        // The cured share only scales a cell's deaths, so they are followed for the uncured alone, as a function of v.
        DoubleFunction<List<double[]>> ofUncured = InterpolatedChances.over(
                region.border().stream().mapToDouble(LikelihoodRegion.Shift::v).summaryStatistics(),
                v -> chances(
                        mixtures.stream()
                                .map(mixture -> mixture.shifted(Double.NEGATIVE_INFINITY, v))
                                .toList(),
                        otherSurvival,
                        years.from(),
                        study.ages().to()));
        return region.border().parallelStream()
                .map(shift -> {
                    List<double[]> chances = ofUncured.apply(shift.v());
                    for (int i = 0; i < chances.size(); i++) {
                        double uncured = mixtures.get(i).shifted(shift.u(), 0).uncured();
                        double[] chance = chances.get(i);
                        for (int after = 0; after < chance.length; after++) {
                            chance[after] *= uncured;
                        }
                    }
                    return byAgeAtDeath(chances);
                })
                .toList();
    }

    public Variants variants() {
        return new Variants();
    }

    /** Each scenario's deaths in the projected years, within the study's ages and above them, with a model slightly changed. */
    public final class Variants {
        private static final double STEP = 1e-5;

        private final double[] estimates = model.fit().coefficients();
        private final List<Mixture> mixtures = tabulated(estimates);
        private final List<double[]> unchanged = projected(mixtures);
        private final List<double[]> laterMean = projected(
                mixtures.stream().map(mixture -> mixture.shifted(0, STEP)).toList());
        private final List<double[]> largerShape =
                projected(tabulated(model.form().withShapeShifted(estimates, STEP)));

        private List<double[]> projected(List<Mixture> survival) {
            return chances(survival, otherSurvival, study.years().to() + 1, ANY_AGE);
        }

        /** By the exact curves, in every year; the rest use tabulated ones, and are to be compared with {@link #unchanged()}. */
        public List<Deaths> exact() {
            return withinAndOlder(cases, fitted);
        }

        public List<Deaths> unchanged() {
            return withinAndOlder(cases, unchanged);
        }

        public List<Deaths> withCases(List<ProjectedCases> projected) {
            return withinAndOlder(
                    Stream.concat(observed.stream(), Diagnoses.projected(projected).stream())
                            .toList(),
                    unchanged);
        }

        /** To first order. The coefficients act on a cell only through its three predictors, whose slopes are known. */
        public List<Deaths> withCure(double[] coefficients) {
            double[] change = IntStream.range(0, estimates.length)
                    .mapToDouble(i -> coefficients[i] - estimates[i])
                    .toArray();
            List<double[]> chances = new ArrayList<>(cases.size());
            for (int i = 0; i < cases.size(); i++) {
                List<DesignRow> rows = predictors.get(i);
                double uncured = 1
                        - mixtures.get(i).cured()
                                * rows.get(CurePart.CURED.ordinal()).times(change);
                double mean = rows.get(CurePart.MEAN.ordinal()).times(change) / STEP;
                double shape = rows.get(CurePart.SHAPE.ordinal()).times(change) / STEP;
                double[] chance = unchanged.get(i).clone();
                double[] byMean = laterMean.get(i);
                double[] byShape = largerShape.get(i);
                for (int after = 0; after < chance.length; after++) {
                    chance[after] = chance[after] * uncured
                            + mean * (byMean[after] - chance[after])
                            + shape * (byShape[after] - chance[after]);
                }
                chances.add(chance);
            }
            return withinAndOlder(cases, chances);
        }

        /** With one ratio for other causes multiplied by a factor. */
        public List<Deaths> withOtherCauses(int ageGroup, int period, double factor) {
            Range ages = study.ageGroups().get(ageGroup);
            Function<Diagnoses, double[]> survival = byMonth(other.scaled(ageGroup, period, factor));
            List<double[]> chances = new ArrayList<>(unchanged);
            for (int i = 0; i < cases.size(); i++) {
                Diagnoses cell = cases.get(i);
                if (ages.contains(cell.age())) {
                    chances.set(
                            i,
                            Months.deathsByYear(
                                    mixtures.get(i),
                                    survival.apply(cell),
                                    study.years().to() + 1 - cell.year(),
                                    unchanged.get(i).length));
                }
            }
            return withinAndOlder(cases, chances);
        }
    }
}
