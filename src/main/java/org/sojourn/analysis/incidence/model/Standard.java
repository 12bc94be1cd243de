package org.sojourn.analysis.incidence.model;

import java.util.List;
import org.sojourn.registry.Population;

/** A standard population, by which the rates of different ages are weighted. */
public sealed interface Standard {
    /** The standard's size in each of the population's ages. */
    double[] weights(Population population);

    /** The study's own population in one year. */
    record OwnYear(int year) implements Standard {
        @Override
        public double[] weights(Population population) {
            return population.ages().stream()
                    .mapToDouble(ages -> population.total(year, ages))
                    .toArray();
        }
    }

    /** Published per 100,000 in five-year bands, and spread evenly within each. */
    enum Published implements Standard {
        /** Segi's, as modified by Doll et al. (1966). */
        WORLD(List.of(
                12_000, 10_000, 9_000, 9_000, 8_000, 8_000, 6_000, 6_000, 6_000, 6_000, 5_000, 4_000, 4_000, 3_000,
                2_000, 1_000, 500, 500)),
        /** The European standard of 1976. */
        EUROPEAN(List.of(
                8_000, 7_000, 7_000, 7_000, 7_000, 7_000, 7_000, 7_000, 7_000, 7_000, 7_000, 6_000, 5_000, 4_000, 3_000,
                2_000, 1_000, 1_000)),
        /** Eurostat's revision of 2013. */
        EUROPEAN2013(List.of(
                5_000, 5_500, 5_500, 5_500, 6_000, 6_000, 6_500, 7_000, 7_000, 7_000, 7_000, 6_500, 6_000, 5_500, 5_000,
                4_000, 2_500, 1_500, 800, 200));

        private static final int BAND = 5;

        /** The last band is open. Its weight is spread over five ages, or up to this one if that is older. */
        private static final int OLDEST = 94;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
        private final List<Integer> bands;

        Published(List<Integer> bands) {
            this.bands = bands;
        }

        @Override
        public double[] weights(Population population) {
            return population.ages().stream()
                    .mapToDouble(ages ->
                            ages.values().stream().mapToDouble(this::weight).sum())
                    .toArray();
        }

        /** Of one year of age. */
        public double weight(int age) {
            int last = bands.size() - 1;
            if (age / BAND < last) {
                return (double) bands.get(age / BAND) / BAND;
            }
            int width = Math.max(BAND, OLDEST + 1 - last * BAND);
            return age < last * BAND + width ? (double) bands.get(last) / width : 0;
        }
    }
}
