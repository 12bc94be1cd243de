package org.sojourn.analysis.mortality.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.Registries;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.cure.model.Profile;
import org.sojourn.programme.Phase;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.simulate.SyntheticRegistry;
import org.sojourn.stats.LikelihoodRegion;
import org.sojourn.stats.LikelihoodRegion.Shift;

class DeathSumTest {
    private static final Registry REGISTRY = SyntheticRegistry.finland(12, 0.4).draw(1);
    private static final CureModel MODEL = Registries.results(
                    Registries.analyses("cure: {cured: [invitation], mean: [year, age], shape: [age_group]}"), REGISTRY)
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

    /** A tabulated curve is good to 1e-7 at either end of a year, for 300 cases. */
    private static final double TOLERANCE = 2 * 1e-7 * 300;

    /** The narrow region is interpolated, and the wide one is not. */
    @ParameterizedTest
    @ValueSource(doubles = {0.4, 1.5})
    void theDeathsAroundARegionAreThoseOfTheMovedModel(double reach) {
        List<Shift> border = List.of(
                new Shift(0.5, -reach), new Shift(-0.7, reach), new Shift(0.3, 0.37 * reach), new Shift(-0.2, 0));
        List<List<Deaths>> around = new DeathSum(
                        REGISTRY.study(), YEARS, CASES.subList(0, 2), CASES.subList(2, 4), MODEL, YEARS.to(), OTHER)
                .around(new LikelihoodRegion(border, false));
        assertThat(around).hasSameSizeAs(border);
        for (int point = 0; point < border.size(); point++) {
            for (int scenario = 0; scenario < 2; scenario++) {
                Deaths fast = around.get(point).get(scenario);
                for (int year : YEARS.values()) {
                    assertThat(new double[] {fast.get(year, 0), fast.get(year, 1), fast.get(year, 2)})
                            .as("%s, scenario %d, %d", border.get(point), scenario, year)
                            .containsExactly(slowly(border.get(point), scenario, year), within(TOLERANCE));
                }
            }
        }
    }

    /** By age at death, from each month of diagnosis to each month of death, with Commons Math's gamma distribution. */
    private static double[] slowly(Shift shift, int scenario, int year) {
        double[] deaths = new double[3];
        for (Diagnoses cell : CASES) {
            int after = year - cell.year();
            int group = REGISTRY.study().ageGroupOf(cell.age() + after);
            if (after < 0 || group < 0) {
                continue;
            }
            double[] predictors = MODEL.form().rows(new Profile(cell.year(), cell.age(), cell.phase())).stream()
                    .mapToDouble(row -> row.times(MODEL.fit().coefficients()))
                    .toArray();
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
