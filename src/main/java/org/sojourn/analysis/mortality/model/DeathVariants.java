package org.sojourn.analysis.mortality.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.cure.model.CurePart;
import org.sojourn.analysis.cure.model.Mixture;
import org.sojourn.analysis.incidence.model.ProjectedCases;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Each scenario's deaths in the projected years, within the study's ages and above them, with a model slightly changed. */
public final class DeathVariants {
    private static final double STEP = 1e-5;

    private final Study study;
    private final Range years;
    private final int firstYear;
    private final List<Diagnoses> observed;
    private final List<Diagnoses> cases;
    private final DeathChances followed;
    private final double[] estimates;
    private final List<Mixture> mixtures;
    private final List<double[]> unchanged;
    private final List<double[]> laterMean;
    private final List<double[]> largerShape;

    DeathVariants(Study study, Range years, List<Diagnoses> observed, DeathChances followed) {
        this.study = study;
        this.years = years;
        this.observed = observed;
        this.followed = followed;
        firstYear = study.years().to() + 1;
        cases = followed.cases();
        estimates = followed.model().fit().coefficients();
        mixtures = followed.tabulated(estimates);
        unchanged = followed.from(firstYear, mixtures);
        laterMean = followed.from(
                firstYear,
                mixtures.stream().map(mixture -> mixture.shifted(0, STEP)).toList());
        largerShape = followed.from(
                firstYear, followed.tabulated(followed.model().form().withShapeShifted(estimates, STEP)));
    }

    /** By the exact curves, in every year; the rest use tabulated ones, and are to be compared with {@link #unchanged()}. */
    public List<Deaths> exact() {
        return withinAndOlder(cases, followed.fitted());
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
            double uncured = 1
                    - mixtures.get(i).cured()
                            * followed.predictor(i, CurePart.CURED).times(change);
            double mean = followed.predictor(i, CurePart.MEAN).times(change) / STEP;
            double shape = followed.predictor(i, CurePart.SHAPE).times(change) / STEP;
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
        BiFunction<Diagnoses, Mixture, double[]> changed =
                followed.withOtherCauses(firstYear, ageGroup, period, factor);
        return withinAndOlder(
                cases,
                IntStream.range(0, cases.size())
                        .mapToObj(i -> ages.contains(cases.get(i).age())
                                ? changed.apply(cases.get(i), mixtures.get(i))
                                : unchanged.get(i))
                        .toList());
    }

    private List<Deaths> withinAndOlder(List<Diagnoses> counted, List<double[]> chances) {
        int lastAge = study.ages().to();
        return DeathTally.sum(
                years, counted, chances, 2, (cell, age) -> age <= lastAge ? DeathSum.WITHIN : DeathSum.OLDER);
    }
}
