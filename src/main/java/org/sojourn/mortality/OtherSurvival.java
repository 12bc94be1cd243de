package org.sojourn.mortality;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Sex;
import org.sojourn.registry.Study;
import org.sojourn.survival.OtherCauses;
import org.sojourn.survival.Periods;

/** One stage's survival from other causes: exp(-∫ r h*). Where the life table is by sex, the sexes mix as its cases do. */
final class OtherSurvival {
    private final Study study;
    private final LifeTable table;
    private final @Nullable OtherCauses ratios;
    private final Periods periods;
    private final int stage;
    private final Map<Sex, Double> shares = new EnumMap<>(Sex.class);

    /** Without {@code ratios}, patients die of other causes as the general population does. */
    OtherSurvival(Registry registry, @Nullable OtherCauses ratios, int stage) {
        this.study = registry.study();
        this.table = requireNonNull(registry.lifeTable(), "mortality needs a life table");
        this.ratios = ratios;
        this.periods = ratios == null ? Periods.UNCUT : ratios.periods();
        this.stage = stage;
        if (table.isBySex()) {
            for (Case diagnosis : registry.cases()) {
                if (diagnosis.stage() == stage) {
                    shares.merge(requireNonNull(diagnosis.sex()), (double) diagnosis.count(), Double::sum);
                }
            }
            double total =
                    shares.values().stream().mapToDouble(Double::doubleValue).sum();
            shares.replaceAll((sex, count) -> count / total);
        } else {
            shares.put(Sex.FEMALE, 1.0);
        }
    }

    /** Survival at the middle of each month of so many calendar years. */
    double[] byMonth(int year, int age, int years) {
        double[] survival = new double[years * FollowUp.MONTHS_PER_YEAR];
        int group = study.ageGroupOf(age);
        shares.forEach((sex, share) -> {
            double[] hazard = {0};
            Periods.Visitor accumulate = (period, after, time) -> hazard[0] += time
                    * table.rate(sex, age + after, year + after)
                    * (ratios == null ? 1 : ratios.projected(stage, group, period));
            for (int month = 0; month < survival.length; month++) {
                periods.split(month == 0 ? 0 : Months.middle(month - 1), Months.middle(month), accumulate);
                survival[month] += share * Math.exp(-hazard[0]);
            }
        });
        return survival;
    }
}
