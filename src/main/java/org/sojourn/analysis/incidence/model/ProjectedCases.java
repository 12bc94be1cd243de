package org.sojourn.analysis.incidence.model;

import java.util.List;
import java.util.function.Predicate;
import org.sojourn.programme.Component;
import org.sojourn.registry.Range;

/**
 * Expected cases under one scenario. NaN marks cases that cannot be projected.
 *
 * @param cases by year from the first, place in {@code ages}, and component
 */
public record ProjectedCases(Range years, List<Range> ages, double[][][] cases) {
    public double total(int year, Range within) {
        double sum = 0;
        for (int age = 0; age < ages.size(); age++) {
            if (within.contains(ages.get(age))) {
                for (double count : cases[year - years.from()][age]) {
                    sum += count;
                }
            }
        }
        return sum;
    }

    /** Over all the years. */
    public double total(Range within, Predicate<Component> components) {
        return years.values().stream()
                .mapToDouble(year -> total(year, within, components))
                .sum();
    }

    public double total(int year, Range within, Predicate<Component> components) {
        double sum = 0;
        for (int age = 0; age < ages.size(); age++) {
            if (within.contains(ages.get(age))) {
                for (Component component : Component.ALL) {
                    sum += components.test(component) ? cases[year - years.from()][age][component.number()] : 0;
                }
            }
        }
        return sum;
    }

    /** A number for each place in the years and ages. */
    interface Factor {
        double at(int yearIndex, int ageIndex);
    }

    ProjectedCases scaled(Factor factor) {
        double[][][] changed = new double[cases.length][ages.size()][Component.ALL.size()];
        for (int year = 0; year < cases.length; year++) {
            for (int age = 0; age < ages.size(); age++) {
                double by = factor.at(year, age);
                for (int component = 0; component < Component.ALL.size(); component++) {
                    changed[year][age][component] = by * cases[year][age][component];
                }
            }
        }
        return new ProjectedCases(years, ages, changed);
    }

    /** With one stratum's cases multiplied by a factor. */
    public ProjectedCases scaled(Stratum stratum, double factor) {
        double[][][] changed = new double[cases.length][ages.size()][];
        for (int year = 0; year < cases.length; year++) {
            for (int age = 0; age < ages.size(); age++) {
                changed[year][age] = cases[year][age].clone();
                changed[year][age][stratum.component().number()] *=
                        stratum.ageGroup().contains(ages.get(age)) ? factor : 1;
            }
        }
        return new ProjectedCases(years, ages, changed);
    }
}
