package org.sojourn.analysis.prognosis.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.sojourn.Registries;
import org.sojourn.analysis.prognosis.PrognosisAnalysis;
import org.sojourn.registry.Case;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.simulate.SyntheticRegistry;
import org.sojourn.stats.CoxRegression;
import org.sojourn.stats.Design;
import org.sojourn.stats.Fit;
import org.sojourn.survival.ExcessHazard;
import org.sojourn.survival.ExcessSettings;

/** Merging alike cases must give the fits of the cases taken one by one. */
class SampleTest {
    private static final Registry REGISTRY = SyntheticRegistry.finland(12, 0.4).draw(1);
    private static final PrognosisSettings SETTINGS = Registries.analyses(
                    "prognosis: {methods: [cox, excess], cuts: [0.7, 2, 4.5], models: {stage: [stage]}}")
            .settings(PrognosisAnalysis.class);
    private static final List<Case> CASES = StreamSupport.stream(
                    REGISTRY.cases().spliterator(), false)
            .filter(found -> found.stage() != Case.UNKNOWN_STAGE)
            .toList();
    private static final Design<Case> DESIGN = Design.over(CASES)
            .categorical("stage", List.of("a", "b"), Case::stage)
            .build();
    private static final Prognosis MERGED = Prognosis.fit(REGISTRY, SETTINGS, Registries.LEVEL);

    @Test
    void cox() {
        List<CoxRegression.Exit> exits = CASES.stream()
                .map(found -> new CoxRegression.Exit(
                        DESIGN.row(found).withoutFirst(),
                        found.followUp().years(),
                        found.followUp().status() == Status.CANCER,
                        1))
                .toList();
        assertThat(MERGED.sample().patients()).hasSizeLessThan(CASES.size());
        assertSame(MERGED.models().get(0).fit(), CoxRegression.of(1, exits).fit());
    }

    @Test
    void excessHazardWithCutsInsideYearsOfFollowUp() {
        ExcessSettings form = new ExcessSettings(SETTINGS.cuts(), 1, Double.POSITIVE_INFINITY);
        assertThat(MERGED.sample().byLifeTable()).hasSizeLessThan(CASES.size());
        assertSame(
                MERGED.models().get(1).fit(),
                ExcessHazard.fit(CASES, found -> found, DESIGN, REGISTRY.lifeTable(), form)
                        .fit());
    }

    private static void assertSame(Fit merged, Fit oneByOne) {
        assertThat(merged.coefficients()).containsExactly(oneByOne.coefficients(), within(1e-9));
        assertThat(merged.logLikelihood()).isCloseTo(oneByOne.logLikelihood(), within(1e-6));
    }
}
