package org.sojourn.analysis.mortality.model;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.sojourn.registry.Range;

/** Deaths by calendar year and age group, with the total of all groups. */
public final class Deaths {
    private final Range years;
    private final double[][] deaths;

    Deaths(Range years, int groups) {
        this.years = years;
        deaths = new double[years.size()][groups + 1];
    }

    void add(int year, int group, double count) {
        double[] byGroup = deaths[year - years.from()];
        byGroup[group] += count;
        byGroup[byGroup.length - 1] += count;
    }

    public Range years() {
        return years;
    }

    /** The group after the last is the total. */
    public double get(int year, int group) {
        return deaths[year - years.from()][group];
    }

    public double total(int year) {
        return get(year, deaths[0].length - 1);
    }

    public double total(Range within) {
        return within.values().stream().mapToDouble(this::total).sum();
    }

    /** Joins two tables cell by cell, totals too. */
    Deaths with(Deaths other, DoubleBinaryOperator join) {
        Deaths joined = new Deaths(years, deaths[0].length - 1);
        for (int year = 0; year < deaths.length; year++) {
            for (int group = 0; group < deaths[year].length; group++) {
                joined.deaths[year][group] = join.applyAsDouble(deaths[year][group], other.deaths[year][group]);
            }
        }
        return joined;
    }

    static Deaths weightedSum(List<Deaths> stages, StageWeights weights) {
        Deaths sum = new Deaths(stages.get(0).years, stages.get(0).deaths[0].length - 1);
        for (int stage = 0; stage < stages.size(); stage++) {
            double weight = weights.weight(stage);
            sum = sum.with(stages.get(stage), (before, added) -> before + weight * added);
        }
        return sum;
    }
}
