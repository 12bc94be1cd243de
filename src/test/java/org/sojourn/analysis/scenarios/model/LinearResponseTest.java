package org.sojourn.analysis.scenarios.model;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.Registries;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceSettings;
import org.sojourn.analysis.incidence.model.ProjectedCases;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.ProjectionSettings;
import org.sojourn.analysis.incidence.model.Projector;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.analysis.mortality.model.DeathModel;
import org.sojourn.analysis.mortality.model.DeathSum;
import org.sojourn.analysis.mortality.model.Deaths;
import org.sojourn.analysis.othercause.model.OtherCauses;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.programme.Scenario;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.simulate.SyntheticRegistry;
import org.sojourn.stats.Fit;
import org.sojourn.stats.SeededRandom;

/** A draw must be what the projection gives when it is worked out again with the estimates moved by the same errors. */
class LinearResponseTest {
    /** The part of each error by which the estimates are moved, so small that curvature does not show. */
    private static final double SHARE = 1e-5;

    @Test
    void casesAndDeathsFollowEveryModelsErrors() {
        Inputs inputs = Registries.results(
                Registries.analyses("""
                cure: {cured: [invitation], mean: [year, age], shape: []}
                otherCause: {}
                projection:
                  changeYear: 2005
                  targetYear: 2009
                  scenarios: [{name: A, ages: 50-59}, {name: B, ages: 40-74}]
                """), SyntheticRegistry.finland(12, 0.4).draw(1));
        int stage = 1;
        Study study = inputs.study();
        Projection projection = inputs.result(ProjectionAnalysis.class);
        DeathModel model = inputs.result(MortalityAnalysis.class).model();
        DeathSum sum = model.stages().get(stage);
        assertThat(Stratum.all(study.ageGroups()))
                .anyMatch(stratum -> projection.stages().get(stage).projector().assumedSpread(stratum) > 0);

        SeededRandom errors = errors();
        List<ProjectedCases> cases = movedCases(study, projection, stage, errors);
        List<Deaths> byCure = sum.variants().withCure(moved(sum.model().fit(), 1, errors));
        List<Projection.Stage> stages = new ArrayList<>(projection.stages());
        stages.set(stage, new Projection.Stage(stages.get(stage).projector(), cases));
        List<Deaths> byTheRest = DeathModel.of(
                        inputs.registry(),
                        inputs.observed(),
                        new Projection(projection.settings(), projection.years(), projection.personYears(), stages),
                        new DeathModel.Survival(
                                model.stages().stream().map(DeathSum::model).toList(),
                                false,
                                moved(requireNonNull(model.otherCauses()), stage, errors),
                                model.weights()),
                        requireNonNull(inputs.settings(MortalityAnalysis.class)))
                .stages()
                .get(stage)
                .variants()
                .exact();

        LinearResponse response = new LinearResponse(study, projection, stage, model);
        double[] drawn = response.draw(errors(), new double[0]);
        assertCases(study, projection.stages().get(stage).cases(), cases, response.layout(), drawn);
        List<Deaths> exact = sum.variants().exact();
        List<Deaths> tabulated = sum.variants().unchanged();
        for (int scenario = 0; scenario < cases.size(); scenario++) {
            for (int year : projection.years().values()) {
                for (Measure measure : List.of(Measure.DEATHS, Measure.OLDER_DEATHS)) {
                    int group = measure == Measure.DEATHS ? DeathSum.WITHIN : DeathSum.OLDER;
                    double estimate = exact.get(scenario).get(year, group);
                    double ratio = byTheRest.get(scenario).get(year, group)
                            / estimate
                            * byCure.get(scenario).get(year, group)
                            / tabulated.get(scenario).get(year, group);
                    assertFollows(drawn[response.layout().at(measure, scenario, year)], estimate, ratio);
                }
            }
        }
    }

    @Test
    void overdispersionWidensTheErrors() {
        Range age = Range.of(50);
        List<Case> diagnoses = IntStream.range(2000, 2008)
                .mapToObj(year -> Registries.diagnoses(0, year, 50, year % 2 == 0 ? 1000 : 1400))
                .toList();
        Registry registry = Registries.of(
                Registries.study(age, new Range(2000, 2007)),
                1,
                diagnoses,
                Registries.population(1, new Range(2000, 2009), age, 1e6),
                null,
                null);
        Incidence incidence =
                Incidence.fit(registry, Schedule.observed(registry, null), new IncidenceSettings(0, null, false, null));
        Projection projection = Projection.of(
                registry,
                null,
                incidence,
                new ProjectionSettings(2008, 2009, Trend.EXPONENTIAL, 2009, 10, List.of(new Scenario("trend", null))));
        assertThat(projection.stages().get(0).projector().model().extraSpread()).isGreaterThan(2);

        LinearResponse response = new LinearResponse(registry.study(), projection, 0, null);
        assertCases(
                registry.study(),
                projection.stages().get(0).cases(),
                movedCases(registry.study(), projection, 0, errors()),
                response.layout(),
                response.draw(errors(), new double[0]));
    }

    private static SeededRandom errors() {
        return new SeededRandom(1, "errors");
    }

    private static double[] moved(Fit fit, double spread, SeededRandom errors) {
        double[] coefficients = fit.coefficients();
        for (double[] axis : fit.axes()) {
            double error = SHARE * spread * errors.normal();
            for (int i = 0; i < axis.length; i++) {
                coefficients[i] += error * axis[i];
            }
        }
        return coefficients;
    }

    private static List<ProjectedCases> movedCases(Study study, Projection projection, int stage, SeededRandom errors) {
        Projector projector = projection.stages().get(stage).projector();
        List<ProjectedCases> cases = projector.project(
                moved(projector.model().fit(), projector.model().extraSpread(), errors), projection.personYears());
        for (Stratum stratum : Stratum.all(study.ageGroups())) {
            if (projector.assumedSpread(stratum) > 0) {
                double factor = Math.exp(SHARE * projector.assumedSpread(stratum) * errors.normal());
                cases = cases.stream()
                        .map(scenario -> scenario.scaled(stratum, factor))
                        .toList();
            }
        }
        return cases;
    }

    /** The log of a Poisson count has a variance of one over the count. */
    private static OtherCauses moved(OtherCauses causes, int stage, SeededRandom errors) {
        double[][][] observed = causes.observed().clone();
        observed[stage] = Arrays.stream(observed[stage])
                .map(byPeriod -> Arrays.stream(byPeriod)
                        .map(deaths -> deaths == 0 ? 0 : deaths * Math.exp(SHARE * errors.normal() / Math.sqrt(deaths)))
                        .toArray())
                .toArray(double[][]::new);
        return new OtherCauses(causes.periods(), observed, causes.expected(), causes.refinements());
    }

    private static void assertCases(
            Study study,
            List<ProjectedCases> before,
            List<ProjectedCases> after,
            LinearResponse.Layout layout,
            double[] drawn) {
        for (int scenario = 0; scenario < before.size(); scenario++) {
            for (int year : before.get(scenario).years().values()) {
                if (layout.years().contains(year)) {
                    double estimate = before.get(scenario).total(year, study.ages());
                    assertFollows(
                            drawn[layout.at(Measure.CASES, scenario, year)],
                            estimate,
                            after.get(scenario).total(year, study.ages()) / estimate);
                }
            }
        }
    }

    /** A draw moves a log count by some hundredths. */
    private static void assertFollows(double drawn, double estimate, double ratio) {
        assertThat(Math.log(drawn / estimate)).isCloseTo(Math.log(ratio) / SHARE, within(5e-5));
    }
}
