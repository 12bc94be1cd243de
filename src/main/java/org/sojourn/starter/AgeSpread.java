package org.sojourn.starter;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.input.cell.Cells;
import org.sojourn.registry.Range;
import org.sojourn.starter.ColumnSurvey.Shape;

/** The ages or age bands of a table, each with its amount in the sample. */
final class AgeSpread {
    private static final double DAYS_IN_YEAR = 365.25;

    private final Map<Range, Double> amounts = new TreeMap<>();

    AgeSpread(EntryDraft entry) {
        WideColumns across = entry.across();
        if (across != null && across.ofAges()) {
            for (int at = 0; at < across.columns().size(); at++) {
                add(
                        Cells.ages(across.labels().get(at)),
                        entry.table().numbers(List.of(across.columns().get(at))).sum());
            }
        } else {
            List<ColumnSurvey> counts = across != null
                    ? across.columns()
                    : Stream.ofNullable(entry.column(ColumnMeaning.COUNT)).toList();
            for (List<String> row : entry.table().sample()) {
                add(
                        age(entry, row),
                        counts.isEmpty()
                                ? 1
                                : counts.stream()
                                        .mapToDouble(count -> ColumnSurvey.number(count.in(row)))
                                        .filter(Double::isFinite)
                                        .sum());
            }
        }
        List<Range> bands = List.copyOf(amounts.keySet());
        // A band beside its own parts is a total.
        amounts.keySet().removeIf(band -> bands.stream().anyMatch(part -> !part.equals(band) && band.contains(part)));
    }

    private void add(@Nullable Range ages, double amount) {
        if (ages != null && ages.to() <= Range.OPEN) {
            amounts.merge(ages, amount, Double::sum);
        }
    }

    private static @Nullable Range age(EntryDraft entry, List<String> row) {
        ColumnSurvey age = entry.outline().get(ColumnMeaning.AGE);
        ColumnSurvey born = Optional.ofNullable(entry.column(ColumnMeaning.BIRTH_DATE))
                .orElse(entry.column(ColumnMeaning.BIRTH_YEAR));
        ColumnSurvey seen = Optional.ofNullable(entry.column(ColumnMeaning.DIAGNOSIS_DATE))
                .orElse(entry.column(ColumnMeaning.YEAR));
        double years = born == null || seen == null ? Double.NaN : difference(born, seen, row);
        if (years >= 0) {
            return Range.of((int) years);
        }
        return age == null ? null : Cells.ages(age.in(row));
    }

    /** The years from one date or year to another, to within one; NaN where that cannot be told. */
    static double difference(ColumnSurvey born, ColumnSurvey seen, List<String> row) {
        if (countsDays(born) && countsDays(seen)) {
            return (ColumnSurvey.number(seen.in(row)) - ColumnSurvey.number(born.in(row))) / DAYS_IN_YEAR;
        }
        Integer from = ColumnSurvey.yearInDate(born.in(row));
        Integer to = ColumnSurvey.yearInDate(seen.in(row));
        return from == null || to == null || countsDays(born) || countsDays(seen) ? Double.NaN : to - from;
    }

    private static boolean countsDays(ColumnSurvey column) {
        return !column.mostly(Shape.DATE) && !column.mostly(Shape.YEAR) && !column.mostly(Shape.TWO_DIGIT_YEAR);
    }

    @Nullable
    Range span() {
        return EntryDraft.span(amounts.keySet());
    }

    /** Whether a group that starts at this age would split a band. */
    boolean isSplitAt(int age) {
        return amounts.keySet().stream().anyMatch(band -> band.from() < age && age <= band.to());
    }

    long bandsWithin(Range ages) {
        return amounts.keySet().stream().filter(ages::contains).count();
    }

    /** The share of the whole in the bands that start from one age and below another. */
    double share(int from, int below) {
        return amounts.entrySet().stream()
                        .filter(band ->
                                band.getKey().from() >= from && band.getKey().from() < below)
                        .mapToDouble(Map.Entry::getValue)
                        .sum()
                / amounts.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
