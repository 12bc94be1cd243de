package org.sojourn.mortality;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.incidence.ProjectedCases;
import org.sojourn.programme.Phase;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.LikelihoodRegion;
import org.sojourn.survival.CureModel;
import org.sojourn.survival.Mixture;
import org.sojourn.survival.Mixtures;
import org.sojourn.survival.Profile;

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
        otherSurvival = byMonth(other, null);
        fitted = chances(mixtures(model.mixtures()), otherSurvival, years.from(), ANY_AGE);
    }

    public CureModel model() {
        return model;
    }

    /** Survival from other causes for each cell; where an age group is named, only its cells are worked out anew. */
    private List<double[]> byMonth(OtherSurvival source, @Nullable Range onlyAges) {
        List<double[]> survival = new ArrayList<>();
        Map<Integer, double[]> known = new HashMap<>();
        for (Diagnoses cell : cases) {
            survival.add(
                    onlyAges != null && !onlyAges.contains(cell.age())
                            ? otherSurvival.get(survival.size())
                            : known.computeIfAbsent(
                                    cell.year() * (Range.OPEN + 1) + cell.age(),
                                    absent -> source.byMonth(cell.year(), cell.age(), years.to() - cell.year() + 1)));
        }
        return survival;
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
        return region.border().parallelStream()
                .map(shift -> mixtures.stream()
                        .map(mixture -> mixture.shifted(shift.u(), shift.v()))
                        .toList())
                .map(shifted -> byAgeAtDeath(chances(
                        shifted, otherSurvival, years.from(), study.ages().to())))
                .toList();
    }

    public Variants variants() {
        return new Variants();
    }

    /** Each scenario's deaths in the projected years, within the study's ages and above them, with one of the models changed. */
    public final class Variants {
        private final List<Mixture> mixtures = tabulated(model.fit().coefficients());
        private final List<double[]> unchanged =
                chances(mixtures, otherSurvival, study.years().to() + 1, ANY_AGE);

        /** By the exact curves; the rest use tabulated ones, and are to be compared with {@link #unchanged()}. */
        public List<Deaths> exact() {
            return withinAndOlder(cases, chances());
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

        public List<Deaths> withCure(double[] coefficients) {
            return withinAndOlder(
                    cases,
                    chances(
                            tabulated(coefficients),
                            otherSurvival,
                            study.years().to() + 1,
                            ANY_AGE));
        }

        /** With one ratio for other causes multiplied by a factor. */
        public List<Deaths> withOtherCauses(int ageGroup, int period, double factor) {
            return withinAndOlder(
                    cases,
                    chances(
                            mixtures,
                            byMonth(
                                    other.scaled(ageGroup, period, factor),
                                    study.ageGroups().get(ageGroup)),
                            study.years().to() + 1,
                            ANY_AGE));
        }
    }
}
