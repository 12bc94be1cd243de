package org.sojourn.analysis.mortality.model;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.cure.model.Mixture;
import org.sojourn.analysis.cure.model.Mixtures;
import org.sojourn.analysis.mortality.model.MortalitySettings.SurvivalTrend;
import org.sojourn.programme.Phase;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.LikelihoodRegion;

/** Sums one stage's deaths over its cases. Each kind of case is followed once, for all scenarios. */
public final class DeathSum {
    /** The groups of {@link DeathVariants}: deaths within the study's ages, and above them. */
    public static final int WITHIN = 0;

    public static final int OLDER = 1;

    private final Study study;
    private final Range years;
    private final List<Diagnoses> observed;
    private final DeathChances followed;

    DeathSum(
            Study study,
            Range years,
            List<Diagnoses> observed,
            List<Diagnoses> projected,
            CureModel model,
            SurvivalTrend trend,
            OtherSurvival other) {
        this.study = study;
        this.years = years;
        this.observed = observed;
        followed = new DeathChances(
                years,
                Stream.concat(observed.stream(), projected.stream()).toList(),
                model,
                year -> trend.survivalYear(year, study.years().to()),
                other);
    }

    public CureModel model() {
        return followed.model();
    }

    /** For each scenario, as are the two below. */
    List<Deaths> byAgeAtDeath() {
        return byAgeAtDeath(followed.fitted());
    }

    List<Deaths> byAgeAtDiagnosis() {
        return within(followed.fitted(), study.ageGroups().size(), (cell, age) -> study.ageGroupOf(cell.age()));
    }

    List<Deaths> byPhase() {
        return within(
                followed.fitted(), Phase.ALL.size(), (cell, age) -> cell.phase().ordinal());
    }

    /** For each point of the region's border, the deaths by age at death under each scenario. */
    List<List<Deaths>> around(LikelihoodRegion region) {
        List<Mixture> mixtures = followed.tabulated(model().fit().coefficients());
        // The cured share only scales a cell's deaths, so they are followed for the uncured alone, as a function of v.
        DoubleFunction<List<double[]>> ofUncured = InterpolatedChances.over(
                region.border().stream().mapToDouble(LikelihoodRegion.Shift::v).summaryStatistics(),
                v -> followed.untilAge(
                        study.ages().to(),
                        mixtures.stream()
                                .map(mixture -> mixture.shifted(Double.NEGATIVE_INFINITY, v))
                                .toList()));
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

    /** By year and age of diagnosis, each phase's chance that a case dies of the disease by the end of a year, and within the study's ages. */
    public BiFunction<Integer, Integer, double[]> chancesOfDeath(int lastYear) {
        Mixtures source =
                Mixtures.tabulated(model().distribution(), model().fit().coefficients());
        return (year, age) -> followed.byPhase(
                source, year, age, Math.min(lastYear - year, study.ages().to() - age) + 1);
    }

    public DeathVariants variants() {
        return new DeathVariants(study, years, observed, followed);
    }

    private List<Deaths> byAgeAtDeath(List<double[]> chances) {
        int[] groupOfAge = IntStream.rangeClosed(0, study.ages().to())
                .map(study::ageGroupOf)
                .toArray();
        return within(chances, study.ageGroups().size(), (cell, age) -> groupOfAge[age]);
    }

    private List<Deaths> within(List<double[]> chances, int groups, DeathTally.Grouping grouping) {
        int lastAge = study.ages().to();
        return DeathTally.sum(
                years,
                followed.cases(),
                chances,
                groups,
                (cell, age) -> age <= lastAge ? grouping.of(cell, age) : DeathTally.NOT_COUNTED);
    }
}
