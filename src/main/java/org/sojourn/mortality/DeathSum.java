package org.sojourn.mortality;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.LikelihoodRegion;
import org.sojourn.survival.CureModel;
import org.sojourn.survival.Mixture;
import org.sojourn.survival.Mixtures;
import org.sojourn.survival.Profile;

/** Sums one stage's deaths over its cases. Each kind of case is followed once, for all scenarios. */
final class DeathSum {
    private final Study study;
    private final Range years;
    private final int scenarios;
    private final CureModel model;
    private final List<Cohort> cohorts = new ArrayList<>();

    /** Cases with the predictors of their survival, and their monthly survival from other causes. */
    record Cohort(Diagnoses diagnoses, List<DesignRow> rows, double[] otherSurvival) {}

    /** Chooses the group in which deaths count. */
    interface Grouping {
        int of(Diagnoses diagnoses, int ageAtDeath);
    }

    /** Cases diagnosed after {@code lastSurvivalYear} survive as that year's do. */
    DeathSum(
            Study study,
            Range years,
            List<Diagnoses> cases,
            CureModel model,
            int lastSurvivalYear,
            OtherSurvival other) {
        this.study = study;
        this.years = years;
        this.model = model;
        scenarios = cases.get(0).cases().length;
        Map<List<Integer>, double[]> byYearAndAge = new HashMap<>();
        for (Diagnoses diagnoses : cases) {
            int year = diagnoses.year();
            int age = diagnoses.age();
            cohorts.add(new Cohort(
                    diagnoses,
                    model.form().rows(new Profile(Math.min(year, lastSurvivalYear), age, diagnoses.phase())),
                    byYearAndAge.computeIfAbsent(
                            List.of(year, age), absent -> other.byMonth(year, age, years.to() - year + 1))));
        }
    }

    List<Cohort> cohorts() {
        return cohorts;
    }

    /** The calendar years in which a cohort's deaths count: up to the last year, and within the study's ages. */
    int yearsCounted(Diagnoses diagnoses) {
        return Math.min(years.to() - diagnoses.year(), study.ages().to() - diagnoses.age()) + 1;
    }

    /** For each cohort, the chance of dying of the disease in each calendar year counted. */
    List<double[]> chances() {
        Mixtures mixtures = model.mixtures();
        return chances(
                cohorts.stream().map(cohort -> mixtures.of(cohort.rows())).toList());
    }

    private List<double[]> chances(List<Mixture> mixtures) {
        return IntStream.range(0, cohorts.size())
                .mapToObj(i -> Months.deathsByYear(
                        mixtures.get(i),
                        cohorts.get(i).otherSurvival(),
                        yearsCounted(cohorts.get(i).diagnoses())))
                .toList();
    }

    /** For each scenario, deaths by age group at death. */
    List<Deaths> byAgeAtDeath(List<double[]> chances) {
        int[] groupOfAge = IntStream.rangeClosed(0, study.ages().to())
                .map(study::ageGroupOf)
                .toArray();
        return by(chances, study.ageGroups().size(), (diagnoses, age) -> groupOfAge[age]);
    }

    List<Deaths> by(List<double[]> chances, int groups, Grouping grouping) {
        Deaths[] deaths = Stream.generate(() -> new Deaths(years, groups))
                .limit(scenarios)
                .toArray(Deaths[]::new);
        for (int i = 0; i < cohorts.size(); i++) {
            Diagnoses diagnoses = cohorts.get(i).diagnoses();
            double[] chance = chances.get(i);
            for (int after = 0; after < chance.length; after++) {
                int group = grouping.of(diagnoses, diagnoses.age() + after);
                for (int scenario = 0; scenario < scenarios; scenario++) {
                    deaths[scenario].add(
                            diagnoses.year() + after, group, diagnoses.cases()[scenario] * chance[after]);
                }
            }
        }
        return List.of(deaths);
    }

    /** For each point of the region's border, the deaths by age at death under each scenario. */
    List<List<Deaths>> around(LikelihoodRegion region) {
        Mixtures source = Mixtures.tabulated(model.distribution(), model.fit().coefficients());
        List<Mixture> mixtures =
                cohorts.stream().map(cohort -> source.of(cohort.rows())).toList();
        return region.border().parallelStream()
                .map(shift -> mixtures.stream()
                        .map(mixture -> mixture.shifted(shift.u(), shift.v()))
                        .toList())
                .map(shifted -> byAgeAtDeath(chances(shifted)))
                .toList();
    }
}
