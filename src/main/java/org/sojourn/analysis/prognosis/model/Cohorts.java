package org.sojourn.analysis.prognosis.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Outset;
import org.sojourn.registry.Range;
import org.sojourn.registry.Sex;
import org.sojourn.registry.Status;

/** Merges cases that a method cannot tell apart into one patient with a count, so that cost hardly grows with their number. */
final class Cohorts {
    private final Map<Alike, Sums> merged = new HashMap<>();

    /** Cases with equal {@code exit} take their mean follow-up. */
    record Alike(
            double[] values,
            int stage,
            Range age,
            int year,
            int dayOfYear,
            @Nullable Sex sex,
            Outset outset,
            Status status,
            double exit) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Alike that
                    && exit == that.exit
                    && year == that.year
                    && dayOfYear == that.dayOfYear
                    && outset.equals(that.outset)
                    && stage == that.stage
                    && age.equals(that.age)
                    && sex == that.sex
                    && status == that.status
                    && Arrays.equals(values, that.values);
        }

        @Override
        public int hashCode() {
            // Small whole numbers would collide under the usual factor of 31.
            int traits = ((year * 131 + age.from()) * 13 + stage) * 5 + status.ordinal();
            return ((traits + outset.hashCode() + dayOfYear * 524_287) * 8191 + Arrays.hashCode(values)) * 8191
                    + Double.hashCode(exit);
        }
    }

    private static final class Sums {
        private final double firstYears;
        private double furtherYears;
        private int count;

        Sums(double firstYears) {
            this.firstYears = firstYears;
        }
    }

    void add(Alike alike, double years, int count) {
        if (count > 0) {
            Sums sums = merged.computeIfAbsent(alike, absent -> new Sums(years));
            // Summed as differences, so that equal times stay exactly tied.
            sums.furtherYears += count * (years - sums.firstYears);
            sums.count = Math.addExact(sums.count, count);
        }
    }

    /** Longest follow-up first. */
    List<Patient> patients() {
        return merged.entrySet().stream()
                .map(entry -> patient(entry.getKey(), entry.getValue()))
                .sorted(Patient.ORDER)
                .toList();
    }

    private static Patient patient(Alike alike, Sums sums) {
        FollowUp followUp =
                new FollowUp(sums.firstYears + sums.furtherYears / sums.count, alike.status(), false, alike.outset());
        return new Patient(
                new Case(
                        0,
                        alike.year(),
                        alike.dayOfYear(),
                        alike.age(),
                        alike.stage(),
                        alike.sex(),
                        sums.count,
                        followUp),
                followUp,
                alike.values());
    }
}
