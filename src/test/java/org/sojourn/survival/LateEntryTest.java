package org.sojourn.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.Registries;
import org.sojourn.analysis.cure.model.CureForm;
import org.sojourn.analysis.cure.model.CureLikelihood;
import org.sojourn.analysis.cure.model.CureSettings;
import org.sojourn.analysis.cure.model.Patients;
import org.sojourn.analysis.cure.model.WholeMonths;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Outset;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.stats.Design;
import org.sojourn.stats.Distribution;

/** Delayed entry and whole months, worked by hand. */
class LateEntryTest {
    private static final Range AGES = Range.of(60);
    private static final Range YEARS = Range.of(2000);
    private static final LifeTable TABLE = Registries.lifeTable(YEARS, AGES, (age, year) -> 0.1);
    private static final List<Case> CASES =
            List.of(patient(0, 1.5, Status.CANCER), patient(0.5, 2, Status.ALIVE), patient(3, 4, Status.CANCER));

    private static Case patient(double entry, double exit, Status status) {
        return Registries.diagnoses(0, 2000, 60, 1)
                .withFollowUp(new FollowUp(exit, status, false, Outset.of(entry, 0, Double.NaN)));
    }

    private static Registry registry(List<Case> cases) {
        return Registries.of(Registries.study(AGES, YEARS), 1, cases, null, null, TABLE);
    }

    @Test
    void theCureLikelihoodIsDividedBySurvivalAtEntry() {
        Registry registry = registry(CASES);
        CureSettings settings = new CureSettings(
                Distribution.EXPONENTIAL,
                List.of(),
                List.of(),
                List.of(),
                2000,
                List.of(60),
                CureSettings.Timing.EXACT,
                false);
        Patients patients = Patients.byStage(registry, Schedule.observed(registry, null), settings)
                .get(0);
        CureForm form = new CureForm(
                registry.study(),
                List.of(patients.groups().get(0).profile()),
                Distribution.EXPONENTIAL,
                settings.terms());
        // With P = 1/2 and a mean of 1, S(t) = (1 + exp(-t)) / 2 and the density is exp(-t) / 2.
        double chance =
                Math.exp(-1.5) / 2 * (1 + Math.exp(-2)) / (1 + Math.exp(-0.5)) * Math.exp(-4) / (1 + Math.exp(-3));
        assertThat(CureLikelihood.of(form, patients).value(form.start(0.5, 1)))
                .isCloseTo(Math.log(chance), within(1e-10));
    }

    @Test
    void theExcessHazardCountsOnlyTimeAtRisk() {
        // Two deaths in 4 years; censored at 2.5 years, one in 3.
        for (double[] limitAndRate : new double[][] {{10, 0.5}, {2.5, 1.0 / 3}}) {
            ExcessHazard<Case> model = ExcessHazard.fit(
                    CASES,
                    patient -> patient,
                    Design.over(CASES).build(),
                    TABLE,
                    new ExcessSettings(List.of(), 1, limitAndRate[0]));
            assertThat(Math.exp(model.fit().coefficients()[0])).isCloseTo(limitAndRate[1] - 0.1, within(1e-6));
        }
    }

    @Test
    void yearlySurvivalCountsOnlyTimeAtRisk() {
        YearlySurvival yearly = YearlySurvival.empty(4);
        CASES.forEach(patient -> yearly.add(patient, patient.followUp(), TABLE));
        assertThat(yearly.personYears()).containsExactly(1.5, 1.5, 0, 1);
        assertThat(yearly.expected()).containsExactly(new double[] {0.15, 0.15, 0, 0.1}, within(1e-12));
        assertThat(yearly.deaths()).containsExactly(0, 1, 0, 1);
    }

    @Test
    void wholeMonthsNeedAZeroAndNoFraction() {
        Case zero = patient(0, FollowUp.HALF_DAY, Status.CANCER);
        Case whole = patient(0, 7.0 / 12 - 1e-9, Status.ALIVE);
        assertThat(WholeMonths.areUsedIn(registry(List.of(zero, whole)))).isTrue();
        assertThat(WholeMonths.areUsedIn(registry(List.of(whole)))).isFalse();
        assertThat(WholeMonths.areUsedIn(registry(List.of(zero, whole, patient(0, 0.3, Status.ALIVE)))))
                .isFalse();
    }
}
