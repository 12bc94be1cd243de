package org.sojourn.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sojourn.programme.Scenario;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/**
 * The true expected cases and cancer deaths by scenario, stage and calendar year.
 *
 * <p>A stage's figures are those of the cases recorded with it; {@link Study#ALL} includes unknown stage. Deaths are
 * those within the study's ages, of women diagnosed since its first year. Cases are exact, and deaths are simulated.
 */
public final class ExpectedOutcomes {
    private final List<String> scenarios;
    private final List<TrueStage> stages;
    private final Range years;
    private final double[][][] cases;
    private final double[][][] deaths;
    private final double[][][] deathVariances;

    /** Takes over the arrays given, each by scenario, true stage and year. */
    ExpectedOutcomes(
            List<Scenario> scenarios,
            List<TrueStage> stages,
            Range years,
            double[][][] cases,
            double[][][] deaths,
            double[][][] deathVariances) {
        this.scenarios = scenarios.stream().map(Scenario::name).toList();
        this.stages = stages;
        this.years = years;
        this.cases = cases;
        this.deaths = deaths;
        this.deathVariances = deathVariances;
    }

    public List<String> scenarios() {
        return scenarios;
    }

    public Range years() {
        return years;
    }

    public double cases(String scenario, String stage, int year) {
        return sum(cases, scenario, stage, year, TrueStage::recordedShare);
    }

    public double deaths(String scenario, String stage, int year) {
        return sum(deaths, scenario, stage, year, TrueStage::recordedShare);
    }

    /** The Monte Carlo standard error of {@link #deaths}, a slight overestimate. */
    public double deathsError(String scenario, String stage, int year) {
        return Math.sqrt(sum(
                deathVariances,
                scenario,
                stage,
                year,
                recorded -> recorded.recordedShare() * recorded.recordedShare()));
    }

    private double sum(
            double[][][] values, String scenario, String stage, int year, ToDoubleFunction<TrueStage> recordedFactor) {
        double[][] byStage = values[indexOf(scenario, scenarios)];
        int at = year - years.from();
        if (stage.equals(Study.ALL)) {
            return Arrays.stream(byStage).mapToDouble(byYear -> byYear[at]).sum();
        }
        int index = indexOf(stage, stages.stream().map(TrueStage::name).toList());
        return byStage[index][at] * recordedFactor.applyAsDouble(stages.get(index));
    }

    private static int indexOf(String name, List<String> names) {
        if (!names.contains(name)) {
            throw new IllegalArgumentException(name + " is not one of " + names);
        }
        return names.indexOf(name);
    }
}
