package org.sojourn.registry;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cancers found at screens and between them, by district and round.
 *
 * @param byNodeStatus whether cancers are divided by node status
 */
public record Rounds(List<Row> rows, boolean byNodeStatus) {
    /**
     * One screen, or one window of time after it.
     *
     * @param ageGroup null where the rows are not divided by age
     * @param round from 1
     * @param window null for the screen itself
     * @param women those screened, or for a window those screened clear
     */
    public record Row(
            String district,
            @Nullable Range ageGroup,
            int round,
            @Nullable Window window,
            double women,
            double negative,
            double positive,
            double unknown) {
        public double cancers() {
            return negative + positive + unknown;
        }
    }

    /** The time (from, to] after a screen, in years. */
    public record Window(double from, double to) {}

    public Rounds where(Predicate<Row> wanted) {
        return new Rounds(rows.stream().filter(wanted).toList(), byNodeStatus);
    }

    public List<String> districts() {
        return rows.stream().map(Row::district).distinct().sorted().toList();
    }

    public List<Range> ageGroups() {
        return rows.stream()
                .<Range>flatMap(row -> Stream.ofNullable(row.ageGroup()))
                .distinct()
                .sorted()
                .toList();
    }
}
