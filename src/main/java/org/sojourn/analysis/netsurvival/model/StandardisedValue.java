package org.sojourn.analysis.netsurvival.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.analysis.netsurvival.model.AgeStandard.AgeClass;
import org.sojourn.registry.Range;

/**
 * A weighted mean over age classes.
 *
 * @param classes those left after pooling; one alone gives no estimate
 */
public record StandardisedValue(NetValue value, List<Range> classes) {
    /** While a class lacks an estimate, the oldest such joins the next younger, or the youngest the next older. */
    static StandardisedValue of(AgeStandard standard, Function<Range, NetValue> valueAt, double z) {
        List<AgeClass> classes = new ArrayList<>(standard.classes());
        List<NetValue> values = new ArrayList<>();
        classes.forEach(one -> values.add(valueAt.apply(one.ages())));
        int lacking = classes.size() - 1;
        while (lacking >= 0 && classes.size() > 1) {
            if (values.get(lacking).exists()) {
                lacking--;
                continue;
            }
            lacking = Math.max(0, lacking - 1);
            AgeClass younger = classes.get(lacking);
            AgeClass older = classes.remove(lacking + 1);
            Range pooled = new Range(younger.ages().from(), older.ages().to());
            classes.set(lacking, new AgeClass(pooled, younger.weight() + older.weight()));
            values.remove(lacking + 1);
            values.set(lacking, valueAt.apply(pooled));
        }
        return new StandardisedValue(
                mean(classes, values, z), classes.stream().map(AgeClass::ages).toList());
    }

    private static NetValue mean(List<AgeClass> classes, List<NetValue> values, double z) {
        int months = values.get(0).months();
        double cases = values.stream().mapToDouble(NetValue::cases).sum();
        double deaths = values.stream().mapToDouble(NetValue::deaths).sum();
        if (classes.size() == 1) {
            return NetValue.none(months, cases, deaths);
        }
        double total = classes.stream().mapToDouble(AgeClass::weight).sum();
        double[] shares =
                classes.stream().mapToDouble(one -> one.weight() / total).toArray();
        double net = weighted(shares, values, value -> value.net().value());
        double se = Math.sqrt(IntStream.range(0, shares.length)
                .mapToDouble(at -> Math.pow(shares[at] * values.get(at).se(), 2))
                .sum());
        return new NetValue(
                months,
                cases,
                deaths,
                NetValue.withLimits(net, se, z),
                se,
                weighted(shares, values, NetValue::observed),
                weighted(shares, values, NetValue::crudeOther));
    }

    private static double weighted(double[] shares, List<NetValue> values, ToDoubleFunction<NetValue> part) {
        return IntStream.range(0, shares.length)
                .mapToDouble(at -> shares[at] * part.applyAsDouble(values.get(at)))
                .sum();
    }
}
