package org.sojourn.analysis.mortality.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.Registries;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.cure.model.Profile;
import org.sojourn.analysis.incidence.IncidenceAnalysis;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.incidence.model.ProjectedCases;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.analysis.mortality.StageWeightsAnalysis;
import org.sojourn.analysis.othercause.OtherCauseAnalysis;
import org.sojourn.programme.Component;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.simulate.SyntheticRegistry;

class MortalityTest {
    private static final String ANALYSES = """
            cure: {cured: [invitation], mean: [year, age], shape: []}
            otherCause: {cuts: [0.7, 5]}
            projection:
              changeYear: 2005
              targetYear: 2009
              scenarios: [{name: A, ages: 50-59}, {name: B, ages: 45-69}, {name: C, stop: true}]
            """;
    private static final SyntheticRegistry SOURCE = SyntheticRegistry.finland(12, 0.4);

    private static Inputs results(Registry registry, String more) {
        return Registries.results(Registries.analyses(ANALYSES + more), registry);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theFastSumAgreesWithFollowingEachMonthOfDiagnosis(boolean frozen) {
        Registry registry = SOURCE.draw(1);
        Inputs results = results(registry, frozen ? "mortality: {survivalTrend: frozen}" : "");
        Schedule observed = Schedule.observed(registry, SOURCE.programme());
        double[] slow = new double[3];
        for (Case patient : registry.cases()) {
            if (patient.stage() == 1) {
                follow(
                        slow,
                        registry,
                        results,
                        patient.year(),
                        patient.year(),
                        patient.wholeAge(),
                        observed.component(patient),
                        1);
            }
        }
        ProjectedCases projected = results.outcome(ProjectionAnalysis.class)
                .needed()
                .stages()
                .get(1)
                .cases()
                .get(1);
        for (int year = 2002; year <= 2009; year++) {
            for (int age = 40; age <= 74; age++) {
                for (Component component : Component.ALL) {
                    follow(
                            slow,
                            registry,
                            results,
                            year,
                            frozen ? 2001 : year,
                            age,
                            component,
                            projected.cases()[year - 2002][age - 40][component.number()]);
                }
            }
        }
        Deaths fast = results.outcome(MortalityAnalysis.class)
                .needed()
                .stages()
                .get(1)
                .scenarios()
                .get(1)
                .deaths();
        assertThat(new double[] {fast.get(2009, 0), fast.get(2009, 1), fast.get(2009, 2)})
                .containsExactly(slow, within(1e-7));
    }

    /** Adds the deaths in 2009, month by month, with Commons Math's gamma distribution. */
    private static void follow(
            double[] deaths,
            Registry registry,
            Inputs results,
            int year,
            int survivalYear,
            int age,
            Component component,
            double cases) {
        int group = registry.study().ageGroupOf(age + 2009 - year);
        if (group < 0 || cases == 0) {
            return;
        }
        CureModel model =
                results.outcome(CureAnalysis.class).needed().stages().get(1).model();
        double[] predictors = model.form().rows(new Profile(survivalYear, age, component.phase())).stream()
                .mapToDouble(row -> row.times(model.fit().coefficients()))
                .toArray();
        GammaDistribution uncured =
                new GammaDistribution(null, Math.exp(predictors[2]), Math.exp(predictors[1] - predictors[2]));
        for (int diagnosed = 0; diagnosed < 12; diagnosed++) {
            for (int died = 0; died < 12; died++) {
                double end = 2009 + (died + 1) / 12.0 - (year + (diagnosed + 0.5) / 12);
                double start = Math.max(0, end - 1.0 / 12);
                if (end > 0) {
                    deaths[group] += cases
                            / 12
                            / (1 + Math.exp(predictors[0]))
                            * uncured.probability(start, end)
                            * otherSurvival(registry, results, year, age, (start + end) / 2);
                }
            }
        }
    }

    private static double otherSurvival(Registry registry, Inputs results, int year, int age, double time) {
        double[] edges = {0, 0.7, 5, 99};
        double hazard = 0;
        for (int whole = 0; whole < time; whole++) {
            for (int period = 0; period < 3; period++) {
                double overlap =
                        Math.min(time, Math.min(whole + 1, edges[period + 1])) - Math.max(whole, edges[period]);
                hazard += Math.max(0, overlap)
                        * registry.lifeTable().rate(null, age + whole, year + whole)
                        * results.outcome(OtherCauseAnalysis.class)
                                .needed()
                                .projected(1, registry.study().ageGroupOf(age), period);
            }
        }
        return Math.exp(-hazard);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void scenariosAgreeBeforeTheChangeAndRowsAddUp(long seed) {
        Inputs results = results(SOURCE.draw(seed), "");
        Mortality mortality = results.outcome(MortalityAnalysis.class).needed();
        StageWeights weights = results.outcome(StageWeightsAnalysis.class).needed();
        List<Mortality.Course> all = mortality.all().scenarios();
        for (int year : mortality.years().values()) {
            for (int scenario = 0; scenario < 3; scenario++) {
                Mortality.Course course = all.get(scenario);
                double total = course.deaths().total(year);
                assertThat(total == all.get(0).deaths().total(year)).isEqualTo(scenario == 0 || year < 2005);
                assertThat(course.deaths().get(year, 0)
                                + course.deaths().get(year, 1)
                                + course.deaths().get(year, 2))
                        .isCloseTo(total, within(1e-9));
                assertThat(course.byPhase().total(year)).isCloseTo(total, within(1e-9));
                assertThat(weights.weight(0)
                                        * mortality
                                                .stages()
                                                .get(0)
                                                .scenarios()
                                                .get(scenario)
                                                .deaths()
                                                .total(year)
                                + weights.weight(1)
                                        * mortality
                                                .stages()
                                                .get(1)
                                                .scenarios()
                                                .get(scenario)
                                                .deaths()
                                                .total(year))
                        .isCloseTo(total, within(1e-9));
                assertThat(total)
                        .isStrictlyBetween(
                                course.lower().total(year), course.upper().total(year));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {4, 5})
    void theOrderOfTheRowsNeverMatters(long seed) {
        Registry registry = SOURCE.draw(seed);
        List<Case> shuffled = new ArrayList<>();
        registry.cases().forEach(shuffled::add);
        Collections.shuffle(shuffled, new Random(seed));
        Inputs first = results(registry, "");
        Inputs second = results(
                Registries.of(
                        registry.study(),
                        12,
                        shuffled,
                        registry.population(),
                        registry.invitations(),
                        registry.lifeTable()),
                "");
        assertThat(second.outcome(IncidenceAnalysis.class).needed().all().fit().coefficients())
                .containsExactly(first.outcome(IncidenceAnalysis.class)
                        .needed()
                        .all()
                        .fit()
                        .coefficients());
        assertThat(second.outcome(CureAnalysis.class)
                        .needed()
                        .stages()
                        .get(0)
                        .model()
                        .fit()
                        .coefficients())
                .containsExactly(first.outcome(CureAnalysis.class)
                        .needed()
                        .stages()
                        .get(0)
                        .model()
                        .fit()
                        .coefficients());
        assertThat(second.outcome(MortalityAnalysis.class)
                        .needed()
                        .all()
                        .scenarios()
                        .get(1)
                        .upper()
                        .total(2009))
                .isCloseTo(
                        first.outcome(MortalityAnalysis.class)
                                .needed()
                                .all()
                                .scenarios()
                                .get(1)
                                .upper()
                                .total(2009),
                        within(1e-8));
    }

    @Test
    void excessDeathsFromRelativeSurvivalFollowTheObservedExcess() {
        Mortality mortality = Registries.results(
                        Registries.analyses(
                                "cure: {survival: relative, cured: [], mean: [year, age], shape: []}\nprojection: {targetYear: 2003}"),
                        SOURCE.draw(1))
                .outcome(MortalityAnalysis.class)
                .needed();
        Range studied = SOURCE.study().years();
        double observed = mortality.observed().get(1).total(studied);
        // Three Poisson standard errors of the count.
        assertThat(mortality.stages().get(1).scenarios().get(0).deaths().total(studied))
                .isCloseTo(observed, within(3 * Math.sqrt(observed)));
    }
}
