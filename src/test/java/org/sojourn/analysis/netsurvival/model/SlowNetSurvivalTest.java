package org.sojourn.analysis.netsurvival.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.Registries;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Outset;
import org.sojourn.registry.Range;
import org.sojourn.registry.Sex;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;

/** Sets the sums from cells against the formula, taken case by case and month by month, on random registries. */
class SlowNetSurvivalTest {
    private static final Range YEARS = new Range(2000, 2005);
    private static final Range AGES = new Range(62, 69);
    private static final Study STUDY =
            new Study(AGES, List.of(new Range(62, 66), new Range(67, 69)), YEARS, null, null, List.of("early", "late"));
    private static final NetSurvivalSettings SETTINGS = new NetSurvivalSettings(
            List.of(1, 3), List.of(), List.of(new Range(2001, 2004)), List.of(new Range(2003, 2004)), AgeStandard.NONE);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void cellsAgreeWithThePlainFormula(int seed) {
        Random random = new Random(seed);
        LifeTable table = lifeTable(random);
        List<Case> cases = new ArrayList<>();
        for (int row = 0; row < 700; row++) {
            cases.add(patient(random, seed % 2 == 0));
        }
        NetSurvival result = estimate(cases, table);
        assertThat(result.rows()).hasSize(2 * 4 * 3 * 2);
        assertThat(result.rows().stream().filter(row -> row.value().exists())).hasSizeGreaterThan(24);
        for (NetSurvival.Row row : result.rows()) {
            List<Case> members =
                    cases.stream().filter(one -> isIn(row.group(), one)).toList();
            NetValue value = row.value();
            double[] slow = slow(members, table, row.group().window(), row.years());
            assertThat(value.exists()).isEqualTo(slow.length > 0);
            if (value.exists()) {
                assertThat(new double[] {value.net().value(), value.se(), value.observed(), value.crudeOther()})
                        .as(row.toString())
                        .containsExactly(slow, within(1e-8));
            }
        }
        Collections.shuffle(cases, random);
        assertThat(estimate(cases, table)).isEqualTo(result);
    }

    private static NetSurvival estimate(List<Case> cases, LifeTable table) {
        return NetSurvival.estimate(Registries.of(STUDY, 1, cases, null, null, table), SETTINGS, Registries.LEVEL);
    }

    private static LifeTable lifeTable(Random random) {
        double[][][] rates = new double[4][8][12];
        for (double[][] layer : rates) {
            for (int year = 0; year < layer.length; year++) {
                layer[year] = random.doubles(12, 0, 0.3).toArray();
            }
        }
        return new LifeTable(
                new Range(2000, 2007),
                new Range(60, 71),
                new LifeTable.Strata(List.of("income"), List.of(List.of("low"), List.of("high"))),
                rates);
    }

    /** Many exits and entries fall exactly at a month's end. */
    private static Case patient(Random random, boolean exactAge) {
        int age = 62 + random.nextInt(8);
        double exit = random.nextBoolean() ? (1 + random.nextInt(90)) / 12.0 : (1 + random.nextInt(2700)) / 365.25;
        double late = random.nextBoolean() ? exit * random.nextDouble() : Math.floor(6 * exit) / 12;
        double fraction = random.nextBoolean() ? 0.5 : random.nextDouble();
        Outset outset =
                Outset.of(random.nextInt(4) == 0 ? late : 0, random.nextInt(2), exactAge ? age + fraction : Double.NaN);
        return new Case(
                0,
                2000 + random.nextInt(6),
                random.nextBoolean() ? Case.NO_DAY : 1 + random.nextInt(365),
                Range.of(age),
                random.nextInt(3) - 1,
                Sex.values()[random.nextInt(2)],
                1 + random.nextInt(3),
                new FollowUp(exit, Status.values()[random.nextInt(4)], false, outset));
    }

    private static boolean isIn(NetGroup group, Case patient) {
        String stage = List.of("unknown", "early", "late").get(patient.stage() + 1);
        return (group.window().isPeriod() || group.window().years().contains(patient.year()))
                && (group.isAllStages() || group.stage().equals(stage))
                && (group.isAllAges() || group.ageGroup().equals(patient.wholeAge() < 67 ? "62-66" : "67-69"));
    }

    private static double untilEndOf(int year, Case patient) {
        return patient.dayOfYear() == Case.NO_DAY
                ? year + 1 - (patient.year() + 0.5)
                : ChronoUnit.DAYS.between(patient.date(), LocalDate.of(year, 12, 31)) / 365.25;
    }

    /** Net survival, its standard error, observed survival and death from other causes; or nothing. */
    private static double[] slow(List<Case> cases, LifeTable table, FollowUpWindow window, int years) {
        double excess = 0;
        double variance = 0;
        double observed = 1;
        double other = 0;
        for (int month = 0; month < 12 * years; month++) {
            List<Stay> stays = new ArrayList<>();
            for (Case patient : cases) {
                FollowUp followUp = patient.followUp();
                double from = Math.max(month / 12.0, followUp.entry());
                double to = Math.min((month + 1) / 12.0, followUp.years());
                if (window.isPeriod()) {
                    from = Math.max(from, untilEndOf(window.years().from() - 1, patient));
                    to = Math.min(to, untilEndOf(window.years().to(), patient));
                }
                for (int copy = 0; to > from + 1e-8 && copy < patient.count(); copy++) {
                    stays.add(new Stay(
                            Math.exp(table.cumulativeHazard(patient, (month + 0.5) / 12)),
                            to - from,
                            table.cumulativeHazard(patient, from, to),
                            followUp.status().isDeath() && followUp.years() < to + 1e-8 ? 1 : 0));
                }
            }
            if (stays.isEmpty() || Math.pow(sum(stays, Stay::w), 2) / sum(stays, s -> s.w * s.w) < 10) {
                return new double[0];
            }
            double weighted = sum(stays, s -> s.w * s.y);
            excess += sum(stays, s -> s.w * (s.d - s.expected)) / weighted / 12;
            variance += sum(stays, s -> s.w * s.w * s.d) / (weighted * weighted);
            double hazard = sum(stays, Stay::d) / sum(stays, Stay::y);
            double fall = observed * (1 - Math.exp(-hazard / 12));
            other += sum(stays, Stay::expected) / sum(stays, Stay::y) * (hazard == 0 ? observed / 12 : fall / hazard);
            observed -= fall;
        }
        return new double[] {Math.exp(-excess), Math.exp(-excess) * Math.sqrt(variance) / 12, observed, other};
    }

    private record Stay(double w, double y, double expected, double d) {}

    private static double sum(List<Stay> stays, ToDoubleFunction<Stay> term) {
        return stays.stream().mapToDouble(term).sum();
    }
}
