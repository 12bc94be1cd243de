package org.sojourn.registry;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Fills a life table's gaps, since projections and predictions reach where nobody was followed. */
final class RateGaps {
    private RateGaps() {}

    /** The same array where it has no NaN. A layer without any rate, which no patient can have, takes another's. */
    static double[][][] filled(double[][][] rates) {
        if (Stream.of(rates).flatMap(Stream::of).flatMapToDouble(Arrays::stream).noneMatch(Double::isNaN)) {
            return rates;
        }
        double[][][] filled = Stream.of(rates).map(RateGaps::filledLayer).toArray(double[][][]::new);
        double[][] spare = Stream.of(filled)
                .filter(layer -> !Double.isNaN(layer[0][0]))
                .findFirst()
                .orElseThrow();
        return Stream.of(filled)
                .map(layer -> Double.isNaN(layer[0][0]) ? spare : layer)
                .toArray(double[][][]::new);
    }

    /** Rates change less with the year than with age, so the nearest year at the same age comes first. */
    private static double[][] filledLayer(double[][] layer) {
        int ages = layer[0].length;
        double[][] filled = new double[layer.length][ages];
        for (int year = 0; year < layer.length; year++) {
            int own = year;
            double[] byAge = new double[ages];
            Arrays.setAll(byAge, age -> nearest(other -> layer[other][age], own, layer.length));
            Arrays.setAll(filled[year], age -> nearest(other -> byAge[other], age, ages));
        }
        return filled;
    }

    private static double nearest(IntToDoubleFunction values, int place, int size) {
        double found = values.applyAsDouble(place);
        for (int away = 1; Double.isNaN(found) && away < size; away++) {
            found = values.applyAsDouble(Math.max(0, place - away));
            found = Double.isNaN(found) ? values.applyAsDouble(Math.min(size - 1, place + away)) : found;
        }
        return found;
    }
}
