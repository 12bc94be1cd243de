package org.sojourn.analysis.scenarios.model;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.Registries;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.incidence.model.ProjectedCases;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.TrendLayer;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.analysis.mortality.model.DeathModel;
import org.sojourn.analysis.mortality.model.DeathVariants;
import org.sojourn.analysis.scenarios.ScenariosAnalysis;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.simulate.SyntheticRegistry;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.SeededRandom;

/** The errors of an adaptive trend, carried to deaths. */
class BendsTest {
    private static final double SHARE = 1e-5;
    private static final Inputs INPUTS = Registries.results(
            Registries.analyses("""
            cure: {cured: [], mean: [], shape: []}
            projection:
              targetYear: 2012
              trend: adaptive
              scenarios: [{name: A, ages: 50-59}, {name: B, ages: 50-69}]
            """), SyntheticRegistry.finland(12, 1).draw(1));

    @Test
    void aDrawMovesCasesAndDeathsAsTheLayerWould() {
        Projection projection = INPUTS.result(ProjectionAnalysis.class);
        DeathModel model = INPUTS.result(MortalityAnalysis.class).model();
        LinearResponse response = new LinearResponse(INPUTS.study(), projection, 1, model);
        double[] bent = response.drawBends(new SeededRandom(1, "bends"));
        assertThat(bent).hasSize(11 * 7);
        TrendLayer layer = requireNonNull(projection.stages().get(1).projector().layer());
        List<double[]> errors = layer.errors();
        double[] shift = new double[bent.length];
        for (int column = 0; column < bent.length; column++) {
            for (int cell = 0; cell < shift.length; cell++) {
                shift[cell] += bent[column] * errors.get(column)[cell];
            }
        }
        List<ProjectedCases> cases = projection.stages().get(1).cases();
        List<ProjectedCases> moved =
                cases.stream().map(one -> layer.moved(one, shift, SHARE)).toList();
        DeathVariants deaths = model.stages().get(1).variants();
        double[] before = response.layout().counts(INPUTS.study().ages(), cases, deaths.withCases(cases));
        double[] after = response.layout().counts(INPUTS.study().ages(), moved, deaths.withCases(moved));

        double[] with = response.draw(new SeededRandom(1, "rest"), bent);
        double[] without = response.draw(new SeededRandom(1, "rest"), new double[bent.length]);
        for (int i = 0; i < with.length; i++) {
            assertThat(Math.log(with[i] / without[i])).isCloseTo(Math.log(after[i] / before[i]) / SHARE, within(5e-5));
        }
        int last = response.layout().at(Measure.DEATHS, 1, 2012);
        assertThat(with[last]).isNotCloseTo(without[last], within(1e-3));
    }

    /** Errors that move together add up; independent ones would add up in their squares. */
    @Test
    void theStagesBendTogether() {
        DeathModel model = INPUTS.result(MortalityAnalysis.class).model();
        double localised = model.weights().weight(0) * width("localised");
        double spread = model.weights().weight(1) * width("non-localised");
        double together = localised + spread;
        assertThat(width(Study.ALL)).isBetween((together + Math.hypot(localised, spread)) / 2, 1.03 * together);
    }

    private static double width(String stage) {
        Estimate deaths = INPUTS.result(ScenariosAnalysis.class)
                .orElseThrow()
                .find(new Quantity(Measure.DEATHS, stage, Range.of(2012)), 0)
                .orElseThrow()
                .level();
        return deaths.upper() - deaths.lower();
    }
}
