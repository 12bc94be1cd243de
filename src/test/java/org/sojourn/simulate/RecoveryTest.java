package org.sojourn.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.Registries;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.cure.model.Profile;
import org.sojourn.analysis.incidence.IncidenceAnalysis;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.analysis.mortality.StageWeightsAnalysis;
import org.sojourn.analysis.mortality.model.Mortality;
import org.sojourn.analysis.othercause.OtherCauseAnalysis;
import org.sojourn.evaluation.Plan;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;

/**
 * Fits the Finnish example's models to a registry 100 times its size. The expected values are the generator's own
 * parameters and its women followed one by one, which share no code with the models.
 */
class RecoveryTest {
    private static final double SCALE = 100;
    /** In standard errors. A correct fit strays further in one comparison of 16,000. */
    private static final double FURTHEST = 4;

    private static final Confidence ONE_STANDARD_ERROR = new Confidence(0.6826894921);

    private static final Plan ANALYSES = Registries.finnishAnalyses();
    private static final SyntheticRegistry SOURCE = SyntheticRegistry.finland(SyntheticRegistry.FINNISH_AREAS, SCALE);
    private static final Registry REGISTRY = SOURCE.draw(SyntheticRegistry.DEFAULT_SEED);
    private static final Inputs RESULTS = Registries.results(ANALYSES, REGISTRY);
    private static final ExpectedOutcomes EXPECTED = SOURCE.expected(2, SyntheticRegistry.DEFAULT_SEED);
    private static final List<Range> AGE_GROUPS = SOURCE.study().ageGroups();

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void relativeRisks(int stage) {
        IncidenceModel model =
                RESULTS.outcome(IncidenceAnalysis.class).needed().models().get(stage);
        List<Stratum> estimated = Stratum.all(AGE_GROUPS).stream()
                .filter(stratum -> stratum.isInvited() && model.hasRelativeRisk(stratum))
                .toList();
        assertThat(estimated).hasSizeGreaterThanOrEqualTo(18);
        for (Stratum stratum : estimated) {
            double truth =
                    truth(stage).incidence().relativeRisk(stratum.component(), AGE_GROUPS.indexOf(stratum.ageGroup()));
            assertRecovers(stratum, model.relativeRisk(stratum, ONE_STANDARD_ERROR), truth);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void cureFractionsAndMeanSurvivals(int stage) {
        Cure.Stage fitted =
                RESULTS.outcome(CureAnalysis.class).needed().stages().get(stage);
        TrueSurvival truth = truth(stage).survival();
        assertThat(fitted.fractions()).hasSize(13); // the rows of the 2008 paper's table III
        for (Cure.Fraction row : fitted.fractions()) {
            for (int year : List.of(1987, 1995, 2001)) {
                Profile profile = new Profile(year, row.age(), row.phase());
                CureModel.Outlook outlook = fitted.model().outlook(profile, ONE_STANDARD_ERROR);
                assertRecovers(profile, outlook.cured(), truth.cured(row.age(), row.phase()));
                assertRecovers(profile, outlook.meanSurvival(), truth.meanSurvival(year, row.age(), row.phase()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void otherCauseRatios(int stage) {
        TrueOtherCause truth = truth(stage).otherCause();
        for (int group = 0; group < AGE_GROUPS.size(); group++) {
            for (int period = 0; period < truth.periodStarts().size(); period++) {
                int from = truth.periodStarts().get(period);
                assertRecovers(
                        AGE_GROUPS.get(group) + " from " + from,
                        RESULTS.outcome(OtherCauseAnalysis.class)
                                .needed()
                                .ratio(stage, group, period, ONE_STANDARD_ERROR),
                        truth.ratio(group, from));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void stageWeights(int stage) {
        assertThat(RESULTS.outcome(StageWeightsAnalysis.class).needed().weight(stage))
                .isCloseTo(truth(stage).weight(), within(0.005));
    }

    /** A projection has no standard error. At this size, those of 2012 vary by up to 0.4% (cases) and 1.2% (deaths). */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void projectedCasesAndDeaths(int stage) {
        Projection.Stage cases =
                RESULTS.outcome(ProjectionAnalysis.class).needed().stages().get(stage);
        Mortality.Stage deaths =
                RESULTS.outcome(MortalityAnalysis.class).needed().stages().get(stage);
        for (int scenario = 0; scenario < EXPECTED.scenarios().size(); scenario++) {
            String name = EXPECTED.scenarios().get(scenario);
            for (int year : List.of(2002, 2005, 2012)) {
                assertThat(cases.cases()
                                .get(scenario)
                                .total(year, SOURCE.study().ages()))
                        .as("cases, %s, %d", name, year)
                        .isCloseTo(EXPECTED.cases(name, cases.name(), year), withinPercentage(1.5));
                assertThat(deaths.scenarios().get(scenario).deaths().total(year))
                        .as("deaths, %s, %d", name, year)
                        .isCloseTo(EXPECTED.deaths(name, deaths.name(), year), withinPercentage(5));
            }
        }
    }

    /** Within the study the cases are known and nothing is extrapolated, so this tests the sum of deaths closely. */
    @Test
    void deathsWithinTheStudy() {
        Range years = SOURCE.study().years();
        double simulated = years.values().stream()
                .mapToDouble(year -> EXPECTED.deaths("A", Study.ALL, year))
                .sum();
        double noise = Math.sqrt(simulated + simulated / 2); // the registry's deaths, and twice as many simulated
        assertThat(RESULTS.outcome(MortalityAnalysis.class)
                        .needed()
                        .all()
                        .scenarios()
                        .get(0)
                        .deaths()
                        .total(years))
                .isCloseTo(simulated, within(FURTHEST * noise));
    }

    private static TrueStage truth(int stage) {
        return SOURCE.stages().get(stage);
    }

    private static void assertRecovers(Object what, Estimate estimate, double truth) {
        double standardError = Math.log(estimate.upper() / estimate.lower()) / 2;
        assertThat(Math.log(estimate.value() / truth) / standardError)
                .as("%s: %s against %s", what, estimate, truth)
                .isBetween(-FURTHEST, FURTHEST);
    }

    /** Areas within a region share their risk. At this size the likelihood's peak in their spread is very narrow. */
    @Test
    void noVariationBetweenAreas() {
        assertThat(RESULTS.outcome(IncidenceAnalysis.class)
                        .needed()
                        .withRandomIntercept(REGISTRY, Schedule.observed(REGISTRY, SOURCE.programme())))
                .hasSize(3)
                .allSatisfy(areas ->
                        assertThat(areas.spread(ONE_STANDARD_ERROR).value()).isLessThan(0.02));
    }
}
