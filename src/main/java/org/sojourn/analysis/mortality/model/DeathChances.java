package org.sojourn.analysis.mortality.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.cure.model.CurePart;
import org.sojourn.analysis.cure.model.Mixture;
import org.sojourn.analysis.cure.model.Mixtures;
import org.sojourn.programme.Phase;
import org.sojourn.registry.Range;
import org.sojourn.stats.DesignRow;

/** Follows each cell of a stage's cases, to its chance of dying of the disease in each calendar year from diagnosis. */
final class DeathChances {
    private static final int ANY_AGE = Integer.MAX_VALUE / 2;

    private final Range years;
    private final List<Diagnoses> cases;
    private final CureModel model;
    private final OtherSurvival other;
    private final List<List<DesignRow>> predictors;
    private final List<double[]> otherSurvival;
    private final List<double[]> fitted;

    /** {@code survivalYear} gives each year of diagnosis its place on the cure model's trend. */
    DeathChances(
            Range years,
            List<Diagnoses> cases,
            CureModel model,
            IntToDoubleFunction survivalYear,
            OtherSurvival other) {
        this.years = years;
        this.cases = cases;
        this.model = model;
        this.other = other;
        predictors = cases.stream()
                .map(cell -> model.form().rows(survivalYear.applyAsDouble(cell.year()), cell.age(), cell.phase()))
                .toList();
        otherSurvival = cases.stream().map(byMonth(other)).toList();
        fitted = from(years.from(), mixtures(model.mixtures()));
    }

    List<Diagnoses> cases() {
        return cases;
    }

    CureModel model() {
        return model;
    }

    DesignRow predictor(int cell, CurePart part) {
        return predictors.get(cell).get(part.ordinal());
    }

    /** By the fitted model's exact curves. */
    List<double[]> fitted() {
        return fitted;
    }

    /** Each cell's survival under some coefficients, by tabulated curves. */
    List<Mixture> tabulated(double[] coefficients) {
        return mixtures(Mixtures.tabulated(model.distribution(), coefficients));
    }

    /** At any age; earlier years are left at zero. */
    List<double[]> from(int firstYear, List<Mixture> mixtures) {
        return follow(mixtures, firstYear, ANY_AGE);
    }

    List<double[]> untilAge(int lastAge, List<Mixture> mixtures) {
        return follow(mixtures, years.from(), lastAge);
    }

    /** For a cell and its survival, the same as {@link #from} with one ratio for other causes multiplied by a factor. */
    BiFunction<Diagnoses, Mixture, double[]> withOtherCauses(int firstYear, int ageGroup, int period, double factor) {
        Function<Diagnoses, double[]> survival = byMonth(other.scaled(ageGroup, period, factor));
        return (cell, mixture) -> follow(cell, mixture, survival.apply(cell), firstYear, ANY_AGE);
    }

    /** For a case of the study's years in each phase, the chance of dying within so many calendar years. */
    double[] byPhase(Mixtures source, int year, int age, int calendarYears) {
        double[] survival = other.byMonth(year, age, calendarYears);
        return Phase.ALL.stream()
                .map(phase -> source.of(model.form().rows(year, age, phase)))
                .mapToDouble(mixture -> Arrays.stream(Months.deathsByYear(mixture, survival, 0, calendarYears))
                        .sum())
                .toArray();
    }

    private List<double[]> follow(List<Mixture> mixtures, int firstYear, int lastAge) {
        return IntStream.range(0, cases.size())
                .mapToObj(i -> follow(cases.get(i), mixtures.get(i), otherSurvival.get(i), firstYear, lastAge))
                .toList();
    }

    private double[] follow(Diagnoses cell, Mixture mixture, double[] survival, int firstYear, int lastAge) {
        return Months.deathsByYear(
                mixture,
                survival,
                firstYear - cell.year(),
                Math.min(years.to() - cell.year(), lastAge - cell.age()) + 1);
    }

    private List<Mixture> mixtures(Mixtures source) {
        return predictors.stream().map(source::of).toList();
    }

    /** A cell's survival from other causes, worked out once for each year and age. */
    private Function<Diagnoses, double[]> byMonth(OtherSurvival source) {
        Map<Integer, double[]> known = new HashMap<>();
        return cell -> known.computeIfAbsent(
                cell.year() * (Range.OPEN + 1) + cell.age(),
                absent -> source.byMonth(cell.year(), cell.age(), years.to() - cell.year() + 1));
    }
}
