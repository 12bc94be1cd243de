package org.sojourn.analysis.mortality.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.Registries;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.cure.model.CurePart;
import org.sojourn.analysis.cure.model.Profile;
import org.sojourn.analysis.mortality.model.MortalitySettings.SurvivalTrend;
import org.sojourn.programme.Phase;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.simulate.SyntheticRegistry;
import org.sojourn.stats.LikelihoodRegion;
import org.sojourn.stats.LikelihoodRegion.Shift;

class DeathSumTest {
    private static final Registry REGISTRY = SyntheticRegistry.finland(12, 0.4).draw(1);
    private static final CureModel MODEL = Registries.results(
                    Registries.analyses("cure: {cured: [year, invitation], mean: [year, age], shape: [age_group]}"),
                    REGISTRY)
            .result(CureAnalysis.class)
            .stages()
            .get(1)
            .model();
    private static final OtherSurvival OTHER = OtherSurvival.of(REGISTRY, null, 1);
    private static final Range YEARS = new Range(REGISTRY.study().years().from(), 2009);

    /** Under two scenarios. Some pass into the next age group, and some beyond the study's ages. */
    private static final List<Diagnoses> CASES = List.of(
            new Diagnoses(YEARS.from(), 45, Phase.N, new double[] {100, 100}),
            new Diagnoses(2000, 70, Phase.N, new double[] {80, 80}),
            new Diagnoses(2003, 57, Phase.A, new double[] {50, 120}),
            new Diagnoses(2009, 74, Phase.B, new double[] {70, 0}));

    /** The years of trend gained after 2001. Damped: 0.9 + 0.81, and that + 0.729 + 0.6561 + ... + 0.43046721. */
    private static final Map<SurvivalTrend, Map<Integer, Double>> GAINED = Map.of(
            SurvivalTrend.EXTRAPOLATED, Map.of(2003, 2.0, 2009, 8.0),
            SurvivalTrend.DAMPED, Map.of(2003, 1.71, 2009, 5.12579511),
            SurvivalTrend.FROZEN, Map.of());

    private static final double[] ESTIMATES = MODEL.fit().coefficients();
    private static final Shift NONE = new Shift(0, 0);

    /** A tabulated curve is good to 1e-7 at either end of a year, for 300 cases. */
    private static final double TOLERANCE = 2 * 1e-7 * 300;

    /** The narrow region is interpolated, and the wide one is not. */
    @ParameterizedTest
    @CsvSource({"0.4, EXTRAPOLATED", "1.5, EXTRAPOLATED", "0.4, DAMPED", "0.4, FROZEN"})
    void theDeathsAroundARegionAreThoseOfTheMovedModel(double reach, SurvivalTrend trend) {
        List<Shift> border = List.of(
                new Shift(0.5, -reach), new Shift(-0.7, reach), new Shift(0.3, 0.37 * reach), new Shift(-0.2, 0));
        List<List<Deaths>> around = sum(trend).around(new LikelihoodRegion(border, false));
        assertThat(around).hasSameSizeAs(border);
        for (int point = 0; point < border.size(); point++) {
            for (int scenario = 0; scenario < 2; scenario++) {
                Deaths fast = around.get(point).get(scenario);
                for (int year : YEARS.values()) {
                    assertThat(new double[] {fast.get(year, 0), fast.get(year, 1), fast.get(year, 2)})
                            .as("%s, scenario %d, %d", border.get(point), scenario, year)
                            .containsExactly(
                                    slowly(trend, ESTIMATES, border.get(point), scenario, year), within(TOLERANCE));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1995, 1995", "2001, 2001", "2002, 2001.9", "2003, 2002.71", "2004, 2003.439", "2400, 2010"})
    void aDampedTrendGainsATenthLessEachYear(int diagnosed, double survivesAs) {
        assertThat(SurvivalTrend.DAMPED.survivalYear(diagnosed, 2001)).isCloseTo(survivesAs, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(SurvivalTrend.class)
    void theEstimateFollowsTheTrend(SurvivalTrend trend) {
        assertThat(sum(trend).byAgeAtDeath().get(0).total(2009)).isCloseTo(in2009(trend, ESTIMATES), within(1e-8));
    }

    /** The intervals' draws pass through this response. */
    @ParameterizedTest
    @EnumSource(SurvivalTrend.class)
    void anErrorInTheSlopeCountsOnlyForTheYearsGained(SurvivalTrend trend) {
        DeathVariants variants = sum(trend).variants();
        for (CurePart part : List.of(CurePart.CURED, CurePart.MEAN)) {
            double[] moved = ESTIMATES.clone();
            moved[yearTerm(part)] += 1e-4;
            double change = variants.withCure(moved).get(0).get(2009, DeathSum.WITHIN)
                    - variants.unchanged().get(0).get(2009, DeathSum.WITHIN);
            assertThat(change).isCloseTo(in2009(trend, moved) - in2009(trend, ESTIMATES), withinPercentage(0.1));
        }
    }

    @Test
    void anErrorInTheShapeMovesDeathsAsItsCurveDoes() {
        DeathVariants variants = sum(SurvivalTrend.FROZEN).variants();
        double[] moved = ESTIMATES.clone();
        moved[MODEL.form().offset(CurePart.SHAPE)] += 1e-4;
        double change = variants.withCure(moved).get(0).get(2009, DeathSum.WITHIN)
                - variants.unchanged().get(0).get(2009, DeathSum.WITHIN);
        assertThat(change)
                .isCloseTo(
                        in2009(SurvivalTrend.FROZEN, moved) - in2009(SurvivalTrend.FROZEN, ESTIMATES),
                        withinPercentage(0.1));
    }

    private static DeathSum sum(SurvivalTrend trend) {
        return new DeathSum(REGISTRY.study(), YEARS, CASES.subList(0, 2), CASES.subList(2, 4), MODEL, trend, OTHER);
    }

    private static int yearTerm(CurePart part) {
        return MODEL.form().offset(part) + MODEL.form().design(part).indexOf("year", "");
    }

    private static double in2009(SurvivalTrend trend, double[] coefficients) {
        return Arrays.stream(slowly(trend, coefficients, NONE, 0, 2009)).sum();
    }

    /** By age at death, from each month of diagnosis to each month of death, with Commons Math's gamma distribution. */
    private static double[] slowly(SurvivalTrend trend, double[] coefficients, Shift shift, int scenario, int year) {
        double[] deaths = new double[3];
        for (Diagnoses cell : CASES) {
            int after = year - cell.year();
            int group = REGISTRY.study().ageGroupOf(cell.age() + after);
            if (after < 0 || group < 0) {
                continue;
            }
            double[] predictors =
                    MODEL.form().rows(new Profile(Math.min(cell.year(), 2001), cell.age(), cell.phase())).stream()
                            .mapToDouble(row -> row.times(coefficients))
                            .toArray();
            double decades = GAINED.get(trend).getOrDefault(cell.year(), 0.0) / 10;
            predictors[0] += decades * coefficients[yearTerm(CurePart.CURED)];
            predictors[1] += decades * coefficients[yearTerm(CurePart.MEAN)];
            double uncured = cell.cases()[scenario] / (1 + Math.exp(predictors[0] + shift.u()));
            GammaDistribution time = new GammaDistribution(
                    null, Math.exp(predictors[2]), Math.exp(predictors[1] + shift.v() - predictors[2]));
            double[] alive = OTHER.byMonth(cell.year(), cell.age(), after + 1);
            for (int diagnosed = 0; diagnosed < 12; diagnosed++) {
                for (int died = 0; died < 12; died++) {
                    int months = 12 * after + died - diagnosed;
                    if (months >= 0) {
                        deaths[group] += uncured
                                / 12
                                * time.probability((months - 0.5) / 12, (months + 0.5) / 12)
                                * alive[months];
                    }
                }
            }
        }
        return deaths;
    }
}
