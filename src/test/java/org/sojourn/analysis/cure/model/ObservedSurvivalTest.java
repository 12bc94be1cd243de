package org.sojourn.analysis.cure.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.sojourn.stats.KaplanMeier;
import org.sojourn.survival.YearlySurvival;

class ObservedSurvivalTest {
    /** A fifth die, where the life table's hazard is 0.02 in the first year and 0.04 in the second. */
    @Test
    void relativeSurvivalDividesByWhatTheLifeTableExpects() {
        KaplanMeier.Builder exits = new KaplanMeier.Builder();
        exits.add(0.5, true, 20);
        exits.add(2, false, 80);
        ObservedSurvival survival = new ObservedSurvival(
                exits.build(),
                new YearlySurvival(new double[] {20, 0}, new double[] {1.8, 3.2}, new double[] {90, 80}));
        assertThat(survival.at(1.25)).isCloseTo(0.8 / Math.exp(-0.02 - 0.25 * 0.04), within(1e-12));
    }
}
