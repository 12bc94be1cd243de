package org.sojourn.mortality;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Sex;
import org.sojourn.registry.Study;
import org.sojourn.survival.OtherCauses;
import org.sojourn.survival.Periods;

/**
 * One stage's survival from other causes: exp(-∫ r h*).
 *
 * @param ratios r, by age group at diagnosis and period
 * @param sexes where the life table is by sex, the sexes mix as the stage's cases do
 */
record OtherSurvival(Study study, LifeTable table, Periods periods, double[][] ratios, Map<Sex, Double> sexes) {
    /** Without {@code causes}, patients die of other causes as the general population does. */
    static OtherSurvival of(Registry registry, @Nullable OtherCauses causes, int stage) {
        LifeTable table = requireNonNull(registry.lifeTable(), "mortality needs a life table");
        Periods periods = causes == null ? Periods.UNCUT : causes.periods();
        double[][] ratios = IntStream.range(0, registry.study().ageGroups().size())
                .mapToObj(group -> IntStream.range(0, periods.size())
                        .mapToDouble(period -> causes == null ? 1 : causes.projected(stage, group, period))
                        .toArray())
                .toArray(double[][]::new);
        Map<Sex, Double> sexes = new EnumMap<>(Sex.class);
        if (table.isBySex()) {
            for (Case diagnosis : registry.cases()) {
                if (diagnosis.stage() == stage) {
                    sexes.merge(requireNonNull(diagnosis.sex()), (double) diagnosis.count(), Double::sum);
                }
            }
            double total =
                    sexes.values().stream().mapToDouble(Double::doubleValue).sum();
            sexes.replaceAll((sex, count) -> count / total);
        } else {
            sexes.put(Sex.FEMALE, 1.0);
        }
        return new OtherSurvival(registry.study(), table, periods, ratios, sexes);
    }

    OtherSurvival scaled(int ageGroup, int period, double factor) {
        double[][] changed = Arrays.stream(ratios).map(double[]::clone).toArray(double[][]::new);
        changed[ageGroup][period] *= factor;
        return new OtherSurvival(study, table, periods, changed, sexes);
    }

    /** Survival at the middle of each month of so many calendar years. */
    double[] byMonth(int year, int age, int years) {
        double[] survival = new double[years * FollowUp.MONTHS_PER_YEAR];
        double[] byPeriod = ratios[study.ageGroupOf(age)];
        sexes.forEach((sex, share) -> periods.split(0, years, new Periods.Visitor() {
            private int month;
            private double start;
            private double hazard;

            @Override
            public void visit(int period, int after, double time) {
                double rate = table.rate(sex, age + after, year + after) * byPeriod[period];
                for (; month < survival.length && Months.middle(month) < start + time; month++) {
                    survival[month] += share * Math.exp(-hazard - rate * (Months.middle(month) - start));
                }
                start += time;
                hazard += rate * time;
            }
        }));
        return survival;
    }
}
