package org.sojourn.analysis.incidence.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;

/** Direct standardisation within the study's ages. */
public final class StandardisedRate {
    private final List<Range> ages;
    private final double[] shares;

    public StandardisedRate(Standard standard, Population population) {
        ages = population.ages();
        double[] weights = standard.weights(population);
        double total = Arrays.stream(weights).sum();
        shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** Per 100,000; NaN where an age that has weight has no person-years. */
    public double of(Function<Range, Count> byAge) {
        return IntStream.range(0, shares.length)
                .filter(age -> shares[age] > 0)
                .mapToDouble(age -> shares[age] * byAge.apply(ages.get(age)).rate())
                .sum();
    }
}
