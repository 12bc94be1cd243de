package org.sojourn.analysis.netsurvival.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.Registries.patient;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.Registries;
import org.sojourn.registry.Case;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Status;

/** Cases small enough to work by hand. */
class NetSurvivalTest {
    private static final Range YEARS = new Range(2000, 2004);
    private static final Range AGES = new Range(0, 99);
    private static final NetGroup COHORT =
            NetGroup.everybody(new FollowUpWindow(FollowUpWindow.Approach.COHORT, YEARS));
    private static final NetGroup PERIOD =
            NetGroup.everybody(new FollowUpWindow(FollowUpWindow.Approach.PERIOD, Range.of(2001)));

    /** The expected hazard is zero below 70. */
    private static NetSurvival estimate(Range ages, double hazardOfOld, List<Case> cases) {
        LifeTable table = Registries.lifeTable(YEARS, AGES, (age, year) -> age < 70 ? 0 : hazardOfOld);
        return NetSurvival.estimate(
                Registries.of(Registries.study(ages, YEARS), 1, cases, null, null, table),
                new NetSurvivalSettings(
                        List.of(1, 2), List.of(), List.of(YEARS), List.of(Range.of(2001)), AgeStandard.ICSS1),
                Registries.LEVEL);
    }

    private static Case alive(int age, int count, double years) {
        return patient(2000, age, 0, count, years, Status.ALIVE);
    }

    private static Case dead(int age, int count, double years) {
        return patient(2000, age, 0, count, years, Status.DEAD);
    }

    @Test
    void withoutExpectedDeathsItIsObservedSurvival() {
        // Four of 20 die halfway through the first month: 18 person-months.
        NetValue value = estimate(AGES, 0, List.of(alive(50, 16, 3), dead(50, 4, 1 / 24.0)))
                .at(COHORT, 1);
        double survival = Math.exp(-4 / 18.0);
        assertThat(value.net().value()).isCloseTo(survival, within(1e-10));
        assertThat(value.se()).isCloseTo(survival * 2 / 18, within(1e-10));
        assertThat(value.net().upper()).isCloseTo(survival * Math.exp(1.959964 / 9), within(1e-6));
        assertThat(value.crudeCancer()).isCloseTo(1 - survival, within(1e-10));
        assertThat(value.crudeOther()).isZero();
    }

    @Test
    void withoutDeathsItPassesOne() {
        NetValue value = estimate(AGES, 0.1, List.of(alive(80, 10, 3))).at(COHORT, 2);
        assertThat(value.net().value()).isCloseTo(Math.exp(0.2), within(1e-10));
        assertThat(value.crudeOther()).isCloseTo(0.2, within(1e-10));
        assertThat(value.crudeCancer()).isCloseTo(-0.2, within(1e-10));
    }

    @Test
    void theOldWeighMore() {
        // Ten old patients leave after a month, two by death, each with the weight exp(1.2 / 24).
        NetValue value = estimate(AGES, 1.2, List.of(alive(50, 10, 3), alive(80, 8, 1 / 12.0), dead(80, 2, 1 / 12.0)))
                .at(COHORT, 1);
        double weight = Math.exp(0.05);
        assertThat(value.net().value()).isCloseTo(Math.exp(-weight * (2 - 1) / (10 + 10 * weight)), within(1e-10));
        // One of the two deaths was expected.
        assertThat(value.crudeOther()).isCloseTo((1 - Math.exp(-0.1)) / 2, within(1e-10));
    }

    @Test
    void day487EndsMonth16() {
        List<NetValue> curve = estimate(AGES, 0, List.of(alive(50, 10, 3), dead(50, 1, 487 / 365.25)))
                .curves()
                .get(COHORT);
        assertThat(curve.get(15).deaths()).isZero();
        assertThat(curve.get(16).net().value()).isCloseTo(Math.exp(-1 / 11.0), within(1e-10));
    }

    @Test
    void estimatesEndWhereFewerThanTenAreLeft() {
        NetSurvival result = estimate(AGES, 0.1, List.of(alive(80, 9, 3), alive(80, 1, 1)));
        assertThat(result.at(COHORT, 1).exists()).isTrue();
        assertThat(result.at(COHORT, 2).exists()).isFalse();
        assertThat(result.at(COHORT, 2).cases()).isEqualTo(10);
    }

    @Test
    void aPeriodKeepsOnlyItsOwnFollowUp() {
        // Those of mid-2000 are in 2001 after half a year. Deaths at that moment belong to 2000.
        NetValue value = estimate(
                        AGES,
                        0,
                        List.of(
                                patient(2001, 50, 0, 10, 3, Status.ALIVE),
                                patient(2001, 50, 0, 5, 0.75, Status.DEAD),
                                dead(50, 7, 0.5),
                                dead(50, 3, 0.75),
                                alive(50, 12, 3)))
                .at(PERIOD, 1);
        assertThat(value.cases()).isEqualTo(30);
        assertThat(value.net().value()).isCloseTo(Math.exp(-3 / 15.0), within(1e-10));
    }

    @Test
    void classesWithoutAnEstimateArePooled() {
        // 75+ joins 65-74, and the empty 0-44 joins 45-54. Each class loses some at the end of the first month.
        List<Case> cases =
                new ArrayList<>(List.of(alive(50, 19, 3), alive(60, 18, 3), alive(70, 12, 3), alive(80, 4, 3)));
        cases.addAll(List.of(dead(50, 1, 1 / 12.0), dead(60, 2, 1 / 12.0), dead(80, 4, 1 / 12.0)));
        NetSurvival.Row row = standardised(estimate(AGES, 0, cases));
        assertThat(row.classes()).containsExactly(new Range(0, 54), new Range(55, 64), new Range(65, Range.OPEN));
        double[] parts = {0.19 * Math.exp(-0.05), 0.23 * Math.exp(-0.1), 0.58 * Math.exp(-0.2)};
        assertThat(row.value().net().value()).isCloseTo(parts[0] + parts[1] + parts[2], within(1e-10));
        assertThat(row.value().se())
                .isCloseTo(
                        Math.sqrt(parts[0] * parts[0] + 2 * parts[1] * parts[1] + 4 * parts[2] * parts[2]) / 20,
                        within(1e-10));
    }

    @Test
    void classesOutsideTheStudyDropOutAndOneAloneGivesNothing() {
        List<Case> cases = List.of(alive(50, 20, 3), alive(60, 18, 3), dead(60, 2, 1 / 12.0));
        assertThat(standardised(estimate(new Range(50, 64), 0, cases))
                        .value()
                        .net()
                        .value())
                .isCloseTo((12 + 23 * Math.exp(-0.1)) / 35, within(1e-10));
        NetSurvival.Row alone = standardised(estimate(AGES, 0, cases.subList(1, 3)));
        assertThat(alone.classes()).hasSize(1);
        assertThat(alone.value().exists()).isFalse();
        assertThat(alone.value().cases()).isEqualTo(20);
    }

    private static NetSurvival.Row standardised(NetSurvival result) {
        return result.rows().stream()
                .filter(row -> row.group().equals(COHORT.aged(NetGroup.STANDARDISED)))
                .findFirst()
                .orElseThrow();
    }
}
