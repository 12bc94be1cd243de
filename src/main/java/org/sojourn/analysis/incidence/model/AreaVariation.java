package org.sojourn.analysis.incidence.model;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Component;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Fit;
import org.sojourn.stats.FitException;
import org.sojourn.stats.RandomInterceptPoisson;

/**
 * An incidence model refitted with a random intercept for area.
 *
 * @param fit the model's coefficients, then the standard deviation of the areas' log rates
 */
public record AreaVariation(IncidenceModel model, Fit fit) {
    /** A standard deviation below this is the edge of its range, zero. */
    private static final double NO_VARIATION = 1e-4;

    static List<AreaVariation> of(Registry registry, Schedule schedule, List<IncidenceModel> models) {
        return IntStream.range(0, models.size())
                .parallel()
                .mapToObj(stage ->
                        refit(registry, schedule, models.get(stage), stage == models.size() - 1 ? null : stage))
                .toList();
    }

    private static AreaVariation refit(
            Registry registry, Schedule schedule, IncidenceModel model, @Nullable Integer stage) {
        Population population = requireNonNull(registry.population());
        List<Observation> rows = model.fittedRows();
        Range years = registry.study().years();
        // One more than each cell's row, so that zero means none.
        int[][][][] rowOf = new int[population.regions().size()][years.size()][Range.OPEN + 1][Component.ALL.size()];
        for (int row = 0; row < rows.size(); row++) {
            Cell cell = rows.get(row).cell();
            for (int year : cell.period().values()) {
                rowOf[cell.region()][year - years.from()][cell.age().from()][
                        cell.component().number()] = row + 1;
            }
        }
        double[] cases = new double[population.areaCount()];
        for (Case diagnosis : registry.cases()) {
            // A stratum with a case is always in the fit.
            cases[diagnosis.area()] += stage == null || diagnosis.stage() == stage ? diagnosis.count() : 0;
        }
        List<RandomInterceptPoisson.Cluster> areas = new ArrayList<>();
        double[] personYears = new double[rows.size()];
        for (int area = 0; area < cases.length; area++) {
            Arrays.fill(personYears, 0);
            for (int year = years.from(); year <= years.to(); year++) {
                for (int age = 0; age < population.ages().size(); age++) {
                    int from = population.ages().get(age).from();
                    int row = rowOf[population.regionOf(area)][year - years.from()][from][
                            schedule.component(area, year, from).number()];
                    if (row > 0) {
                        personYears[row - 1] += population.personYears(area, year, age);
                    }
                }
            }
            areas.add(new RandomInterceptPoisson.Cluster(cases[area], DesignRow.of(personYears)));
        }
        Fit fit = new RandomInterceptPoisson(
                        model.design().rows(rows.stream().map(Observation::cell).toList()),
                        rows.stream().mapToDouble(row -> row.count().cases()).toArray(),
                        areas)
                .fit(model.fit());
        if (!fit.converged()) {
            throw new FitException(say("incidence.fit.areasNotConverged"));
        }
        return new AreaVariation(model, fit);
    }

    /** The standard deviation of the areas' log rates; without an interval where it is zero. */
    public Estimate spread(Confidence confidence) {
        int last = fit.size() - 1;
        double spread = Math.abs(fit.coefficients()[last]);
        double logError = fit.standardError(DesignRow.unit(last)) / spread;
        if (spread < NO_VARIATION || logError > Fit.LARGEST_STANDARD_ERROR) {
            return Estimate.withoutInterval(spread < NO_VARIATION ? 0 : spread);
        }
        return confidence.wald(Math.log(spread), logError).map(Math::exp);
    }

    /** The test of no variation. That lies at the edge of its range, which halves the chi-square's p. */
    public double p() {
        return ChiSquareTest.likelihoodRatio(fit, model.fit()).p() / 2;
    }
}
