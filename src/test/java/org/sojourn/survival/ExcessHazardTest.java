package org.sojourn.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.Registries;
import org.sojourn.registry.Case;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Status;
import org.sojourn.stats.Design;
import org.sojourn.stats.FiniteDifferences;

/** By hand: where the expected hazard is constant, a group's excess hazard is its death rate less the expected. */
class ExcessHazardTest {
    private static final List<Case> CASES = List.of(
            Registries.patient(2000, 60, 0, 10, 1, Status.DEAD), Registries.patient(2000, 60, 0, 45, 3, Status.OTHER),
            Registries.patient(2000, 60, 1, 30, 1, Status.CANCER),
                    Registries.patient(2000, 60, 1, 35, 4, Status.ALIVE));

    private static ExcessHazard<Case> fit(List<Double> cuts, double censorYears) {
        Design<Case> design = Design.over(CASES)
                .categorical("stage", List.of("a", "b"), Case::stage)
                .build();
        LifeTable table = Registries.lifeTable(new Range(2000, 2010), new Range(60, 70), (age, year) -> 0.01);
        return ExcessHazard.fit(CASES, found -> found, design, table, new ExcessSettings(cuts, 2, censorYears));
    }

    @Test
    void censoringAndTheExpectedFactorApply() {
        // Censored at 2 years, each stage has 100 person-years, with 10 and 30 deaths.
        ExcessHazard<Case> model = fit(List.of(2.0, 5.0), 2);
        double[] best = model.fit().coefficients();
        assertThat(model.periods().size()).isEqualTo(1);
        assertThat(model.relativeSurvival(CASES.get(0), 1.5, best)).isCloseTo(Math.exp(-0.08 * 1.5), within(1e-7));
        assertThat(model.relativeSurvival(CASES.get(2), 1.5, best)).isCloseTo(Math.exp(-0.28 * 1.5), within(1e-7));
    }

    @Test
    void survivalAndDerivativesHoldAtAnyCoefficients() {
        ExcessHazard<Case> model = fit(List.of(1.5), Double.POSITIVE_INFINITY);
        double[] at = {Math.log(0.1), Math.log(2), Math.log(3)};
        assertThat(model.relativeSurvival(CASES.get(2), 2, at))
                .isCloseTo(Math.exp(-0.2 * (1.5 + 3 * 0.5)), within(1e-12));
        FiniteDifferences.assertMatchDifferences(model.likelihood(), at);
    }
}
