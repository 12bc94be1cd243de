package org.sojourn.analysis.mortality.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.othercause.model.OtherCauses;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Outset;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Sex;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.survival.Periods;

/**
 * One stage's survival from other causes: exp(-∫ r h*).
 *
 * @param ratios r, by age group at diagnosis and period
 * @param mix the life table's sexes and strata, in the shares of the stage's cases
 */
record OtherSurvival(Study study, LifeTable table, Periods periods, double[][] ratios, Map<Layer, Double> mix) {
    /** One of the life table's populations. */
    record Layer(Sex sex, int stratum) {}

    /** Without {@code causes}, patients die of other causes as the general population does. */
    static OtherSurvival of(Registry registry, @Nullable OtherCauses causes, int stage) {
        LifeTable table = requireNonNull(registry.lifeTable(), "mortality needs a life table");
        Periods periods = causes == null ? Periods.UNCUT : causes.periods();
        double[][] ratios = IntStream.range(0, registry.study().ageGroups().size())
                .mapToObj(group -> IntStream.range(0, periods.size())
                        .mapToDouble(period -> causes == null ? 1 : causes.projected(stage, group, period))
                        .toArray())
                .toArray(double[][]::new);
        return new OtherSurvival(registry.study(), table, periods, ratios, mix(registry, table, stage));
    }

    /** Only those who are followed have a stratum. */
    private static Map<Layer, Double> mix(Registry registry, LifeTable table, int stage) {
        boolean stratified = table.strata().levels().size() > 1;
        if (!table.isBySex() && !stratified) {
            return Map.of(new Layer(Sex.FEMALE, 0), 1.0);
        }
        Map<Layer, Double> mix = new TreeMap<>(Comparator.comparing(Layer::sex).thenComparingInt(Layer::stratum));
        for (Case diagnosis : registry.cases()) {
            if (diagnosis.stage() == stage && (!stratified || diagnosis.followUp() != null)) {
                Sex sex = table.isBySex() ? requireNonNull(diagnosis.sex()) : Sex.FEMALE;
                mix.merge(new Layer(sex, diagnosis.outset().stratum()), (double) diagnosis.count(), Double::sum);
            }
        }
        double total = mix.values().stream().mapToDouble(Double::doubleValue).sum();
        mix.replaceAll((layer, count) -> count / total);
        return mix;
    }

    OtherSurvival scaled(int ageGroup, int period, double factor) {
        double[][] changed = Arrays.stream(ratios).map(double[]::clone).toArray(double[][]::new);
        changed[ageGroup][period] *= factor;
        return new OtherSurvival(study, table, periods, changed, mix);
    }

    /** Survival at the middle of each month of so many calendar years. An exact age is taken half a year above the whole one, at mid-year. */
    double[] byMonth(int year, int age, int years) {
        double[] survival = new double[years * FollowUp.MONTHS_PER_YEAR];
        double[] byPeriod = ratios[study.ageGroupOf(age)];
        mix.forEach((layer, share) -> {
            Outset outset = Outset.of(0, layer.stratum(), study.exactAge() ? age + 0.5 : Double.NaN);
            Case patient = new Case(
                    0,
                    year,
                    Case.NO_DAY,
                    Range.of(age),
                    0,
                    layer.sex(),
                    1,
                    new FollowUp(years, Status.ALIVE, false, outset));
            double[] hazard = new double[1];
            int[] month = new int[1];
            for (int period = 0; period < periods.size(); period++) {
                double ratio = byPeriod[period];
                table.walk(
                        patient,
                        periods.start(period),
                        Math.min(years, periods.end(period)),
                        (from, to, rate, ageReached, yearReached) -> {
                            for (; month[0] < survival.length && Months.middle(month[0]) < to; month[0]++) {
                                survival[month[0]] +=
                                        share * Math.exp(-hazard[0] - rate * ratio * (Months.middle(month[0]) - from));
                            }
                            hazard[0] += rate * ratio * (to - from);
                        });
            }
        });
        return survival;
    }
}
