package org.sojourn.analysis.othercause.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sojourn.Registries;
import org.sojourn.analysis.mortality.model.StageWeights;
import org.sojourn.registry.Case;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.survival.LifeTableReach;

class OtherCausesTest {
    private static final Range AGES = new Range(60, 62);
    private static final Range YEARS = new Range(2000, 2002);

    /** 0.01 at 60 in 2000, and 0.011 more with each year of follow-up. */
    private static final LifeTable TABLE =
            Registries.lifeTable(YEARS, AGES, (age, year) -> 0.01 * (age - 59) + 0.001 * (year - 2000));

    @Test
    void followUpIsSplitAtYearsAndCutsAndAnExitAtACutStaysBeforeIt() {
        List<Case> cases = List.of(
                Registries.patient(2000, 60, 0, 1, 4, Status.ALIVE),
                Registries.patient(2000, 60, 0, 2, 1.5, Status.OTHER),
                Registries.patient(2000, 60, 0, 1, 0.5, Status.CANCER));
        Registry registry = Registries.of(Registries.study(AGES, YEARS), 1, cases, null, null, TABLE);
        OtherCauses causes = OtherCauses.of(registry, new OtherCauseSettings(List.of(1.5)));
        assertThat(causes.observed()[0][0]).containsExactly(2, 0);
        // The fourth year lies beyond the table, and takes the third's rate.
        assertThat(causes.expected()[0][0])
                .containsExactly(new double[] {3 * (0.01 + 0.0105) + 0.005, 0.0105 + 2 * 0.032}, within(1e-12));
        assertThat(causes.ratio(0, 0, 1, Registries.LEVEL).upper()).isCloseTo(3.688879 / 0.0745, within(1e-4));
        assertThat(causes.projected(0, 0, 1)).isEqualTo(1);
        assertThat(LifeTableReach.of(registry.cases(), TABLE)).isEqualTo(new LifeTableReach(7.5, 1));
    }

    /** The counts of table II in Seppänen et al. (2008), and the weights that they print. */
    @Test
    void givenSharesGiveThePublishedWeights() {
        List<Case> cases = List.of(
                Registries.patient(2000, 60, 0, 10_742, 1, Status.ALIVE),
                Registries.patient(2000, 60, 1, 7_107, 1, Status.ALIVE),
                Registries.patient(2000, 60, Case.UNKNOWN_STAGE, 1_710, 1, Status.ALIVE));
        StageWeights weights = StageWeights.of(
                Registries.of(Registries.study(AGES, YEARS, "a", "b"), 1, cases, null, null, TABLE),
                List.of(0.7535, 0.2465));
        assertThat(new double[] {weights.weight(0), weights.weight(1)})
                .containsExactly(new double[] {1.12, 1.06}, within(0.005));
    }

    @Test
    void sharesFollowRelativeSurvival() {
        // 0, 50 and 10 deaths in 100 person-years; the expected deaths are alike and cancel.
        List<Case> cases = new ArrayList<>();
        Map.of(0, 0, 1, 50, Case.UNKNOWN_STAGE, 10).forEach((stage, deaths) -> {
            cases.add(Registries.patient(2000, 60, stage, deaths, 1, Status.CANCER));
            cases.add(Registries.patient(2000, 60, stage, 100 - deaths, 1, Status.ALIVE));
        });
        StageWeights weights = StageWeights.of(
                Registries.of(Registries.study(AGES, YEARS, "a", "b"), 1, cases, null, null, TABLE), null);
        assertThat(weights.shares()[0])
                .isCloseTo((Math.exp(-0.1) - Math.exp(-0.5)) / (1 - Math.exp(-0.5)), within(1e-12));
    }
}
