package org.sojourn.analysis.incidence.model;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** Observed and fitted cases, summed over any grouping of a model's cells. */
public final class FittedSums {
    private final List<Observation> observations;
    private final double[] fitted;

    /** The same person-years, with the cases seen and the cases fitted. */
    public record Sum(Count observed, Count fitted) {
        public static final Sum ZERO = new Sum(Count.ZERO, Count.ZERO);

        Sum plus(Sum other) {
            return new Sum(observed.plus(other.observed), fitted.plus(other.fitted));
        }
    }

    public FittedSums(IncidenceModel model) {
        observations = model.observations();
        fitted = model.fittedCases();
    }

    public <K extends Comparable<K>> SortedMap<K, Sum> by(Predicate<Cell> included, Function<Cell, K> key) {
        SortedMap<K, Sum> sums = new TreeMap<>();
        for (int i = 0; i < fitted.length; i++) {
            Observation seen = observations.get(i);
            if (included.test(seen.cell())) {
                sums.merge(
                        key.apply(seen.cell()),
                        new Sum(seen.count(), new Count(fitted[i], seen.count().personYears())),
                        Sum::plus);
            }
        }
        return sums;
    }
}
