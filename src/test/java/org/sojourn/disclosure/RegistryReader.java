package org.sojourn.disclosure;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.cli.Run;
import org.sojourn.disclosure.SmallRegistry.Patient;

/**
 * Adds and subtracts the counts in two years' reports of a {@link SmallRegistry}, and shares no code with the hiding. It
 * knows more than a real reader: which kinds of patient exist, and what was not revised. Its unknowns are the number of
 * each kind now, and its revision.
 */
final class RegistryReader {
    private static final long PRIME = Integer.MAX_VALUE;
    private static final int THEN = SmallRegistry.LAST_YEAR - 1;
    private static final Predicate<Patient> DEAD = patient -> patient.deathYear() > 0;
    private static final Pattern SENTENCE = Pattern.compile(
            "The study covers (?:([\\d,]+) )?diagnoses[^:]*?person-years\\)(?:, and ([\\d,]+) deaths)?");

    private record Unknown(Patient kind, boolean isRevision, int value) {}

    private final List<Unknown> unknowns = new ArrayList<>();
    private final Map<String, Predicate<Patient>> counts = new LinkedHashMap<>();

    /** The sums known, in echelon form by their first unknown. Arithmetic modulo a prime is exact. */
    private final Map<Integer, long[]> known = new TreeMap<>();

    /** @param knowsKinds whether it is told which kinds were revised, or only which of the counts shown were not */
    RegistryReader(SmallRegistry then, SmallRegistry now, boolean knowsKinds) {
        Map<Patient, Integer> kinds = new LinkedHashMap<>();
        Map<Patient, Integer> revisions = new HashMap<>();
        for (Patient patient : now.patients()) {
            kinds.merge(patient, 1, Integer::sum);
            if (patient.year() <= THEN) {
                revisions.merge(patient.atEndOf(THEN), 1, Integer::sum);
            }
        }
        then.patients().forEach(patient -> revisions.merge(patient, -1, Integer::sum));
        revisions.values().removeIf(revision -> knowsKinds && revision == 0);
        kinds.forEach((kind, count) -> unknowns.add(new Unknown(kind, false, count)));
        revisions.forEach((kind, count) -> unknowns.add(new Unknown(kind, true, count)));
    }

    /** A rate, ratio or modelled number beside a count is taken to give it away. */
    RegistryReader read(Run run, boolean earlier) throws IOException {
        JsonNode tables = CuriousReader.tables(run);
        int last = earlier ? THEN : SmallRegistry.LAST_YEAR;
        for (JsonNode row : rows(tables, "case-mix")) {
            read(row, earlier, cases(row, "component", "age_group"), "cases");
            read(row, earlier, cases(row, "component", "age_group").and(DEAD), "deaths");
        }
        rows(tables, "relative-risks")
                .forEach(row -> read(row, earlier, cases(row, "component", "age_group"), "cases", "estimate"));
        rows(tables, "incidence-observed")
                .forEach(row -> read(row, earlier, cases(row, "year", "age_group"), "cases", "rate"));
        rows(tables, "incidence-fit").forEach(row -> read(row, earlier, cases(row, "level"), "cases", "fitted_cases"));
        rows(tables, "stage-weights").forEach(row -> read(row, earlier, cases(row), "cases", "weight"));
        for (JsonNode row : rows(tables, "cure-deaths")) {
            boolean yearly = row.get("by").asText().equals("year");
            Predicate<Patient> counted = yearly ? cases(row).and(diedIn(row, "level")) : cases(row, "level");
            read(row, earlier, counted.and(DEAD), "observed");
        }
        rows(tables, "cure-fits")
                .forEach(row ->
                        read(row, earlier, cases(row).and(patient -> patient.deathYear() > last - 3), "recent_deaths"));
        for (JsonNode row : rows(tables, "mortality-observed")) {
            String ages = row.get("age_group").asText().replace("all", "50-55");
            Predicate<Patient> aged = patient -> within(ages, patient.age() + patient.deathYear() - patient.year());
            read(row, earlier, cases(row).and(diedIn(row, "year")).and(aged), "deaths", "rate");
        }
        for (JsonNode row : rows(tables, "data-read")) {
            if (row.get("data").asText().equals("cases")) {
                read(row, earlier, patient -> true, "rows");
            }
        }
        readComparison(tables);
        Matcher sentence = SENTENCE.matcher(run.htmlText());
        assertThat(sentence.find()).isTrue();
        stated("diagnoses", sentence.group(1), earlier, patient -> true);
        stated("deaths", sentence.group(2), earlier, DEAD);
        return this;
    }

    private void readComparison(JsonNode tables) {
        for (String table : List.of("revisions", "previous-projection")) {
            for (JsonNode row : tables.path(table)) {
                Predicate<Patient> counted = row.get("measure").asText().equals("cases")
                        ? patient -> patient.year() == row.get("year").asInt()
                        : diedIn(row, "year")
                                .and(patient -> patient.age() + patient.deathYear() - patient.year() <= 55);
                read(row, true, counted, "previous");
                read(row, false, counted, table.equals("revisions") ? "current" : "observed");
            }
        }
    }

    /** The counts from 1 to 4 that it can work out: of either report, of their difference, or of a revision. */
    List<String> recovered() {
        return small().entrySet().stream()
                .filter(count -> reduce(count.getValue()) < 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    Map<String, long[]> small() {
        Map<String, long[]> sums = new LinkedHashMap<>();
        counts.forEach((name, counted) -> {
            long[] then = weights(counted, true);
            long[] change = weights(counted, false);
            for (int at = 0; at < change.length; at++) {
                change[at] -= then[at];
            }
            sums.put(name + " then", then);
            sums.put(name + " now", weights(counted, false));
            sums.put(name + " change", change);
            sums.put(name + " revision", revision(counted));
        });
        sums.values().removeIf(sum -> value(sum) == 0 || Math.abs(value(sum)) >= CuriousReader.MINIMUM);
        return sums;
    }

    private static List<JsonNode> rows(JsonNode tables, String name) {
        List<JsonNode> rows = new ArrayList<>();
        tables.get(name).forEach(rows::add);
        return rows;
    }

    private static Predicate<Patient> diedIn(JsonNode row, String column) {
        return patient -> patient.deathYear() == row.get(column).asInt();
    }

    private static Predicate<Patient> cases(JsonNode row, String... columns) {
        String stage = row.get("stage").asText();
        Predicate<Patient> counted = patient -> stage.equals("all") || stage.equals(patient.stage());
        for (String column : columns) {
            String level = row.get(column).asText();
            String by = column.equals("level") ? row.get("by").asText() : column;
            counted = counted.and(patient -> switch (by) {
                case "year" -> within(level, patient.year());
                case "age", "age_group" -> within(level, patient.age());
                case "component" -> within(level, patient.component());
                case "phase" -> level.charAt(0) == "NABAB".charAt(patient.component());
                default -> throw new AssertionError(by);
            });
        }
        return counted;
    }

    private static boolean within(String range, int value) {
        int dash = range.indexOf('-');
        return range.equals("all")
                || (value >= Double.parseDouble(dash < 0 ? range : range.substring(0, dash))
                        && value <= Double.parseDouble(range.substring(dash + 1)));
    }

    private void read(JsonNode row, boolean earlier, Predicate<Patient> counted, String... columns) {
        String name = columns[0]
                + Stream.of("measure", "stage", "component", "by", "level", "year", "age_group")
                        .filter(row::has)
                        .map(key -> key + " " + row.get(key).asText())
                        .toList();
        // The last years' deaths are of other years in each report.
        stated(columns[0].equals("recent_deaths") ? name + earlier : name, null, earlier, counted);
        if (row.hasNonNull(columns[0])) {
            assertThat(value(weights(counted, earlier)))
                    .as(name)
                    .isEqualTo(row.get(columns[0]).asLong());
        }
        if (Stream.of(columns).anyMatch(row::hasNonNull)) {
            learn(counted, earlier);
        }
    }

    private void stated(String name, String number, boolean earlier, Predicate<Patient> counted) {
        counts.put(name, counted);
        counts.put(
                name + " of unknown stage",
                counted.and(patient -> patient.stage().equals("unknown")));
        if (number != null) {
            assertThat(value(weights(counted, earlier))).isEqualTo(Long.parseLong(number.replace(",", "")));
            learn(counted, earlier);
        }
    }

    private long[] weights(Predicate<Patient> counted, boolean earlier) {
        return unknowns.stream()
                .mapToLong(unknown -> {
                    Patient kind = unknown.kind();
                    if (!earlier) {
                        return !unknown.isRevision() && counted.test(kind) ? 1 : 0;
                    }
                    return kind.year() > THEN || !counted.test(kind.atEndOf(THEN)) ? 0 : unknown.isRevision() ? -1 : 1;
                })
                .toArray();
    }

    private long value(long[] weights) {
        long sum = 0;
        for (int at = 0; at < weights.length; at++) {
            sum += weights[at] * unknowns.get(at).value();
        }
        return sum;
    }

    private long[] revision(Predicate<Patient> counted) {
        long[] weights = weights(counted, true);
        Arrays.setAll(weights, at -> unknowns.get(at).isRevision() ? weights[at] : 0);
        return weights;
    }

    private void learn(Predicate<Patient> counted, boolean earlier) {
        learn(weights(counted, earlier));
        if (earlier && value(revision(counted)) == 0) {
            learn(revision(counted));
        }
    }

    private void learn(long[] sum) {
        int first = reduce(sum);
        if (first >= 0) {
            long inverse = BigInteger.valueOf(sum[first])
                    .modInverse(BigInteger.valueOf(PRIME))
                    .longValue();
            for (int at = first; at < sum.length; at++) {
                sum[at] = sum[at] * inverse % PRIME;
            }
            known.put(first, sum);
        }
    }

    /** Takes known sums off another, and gives the first unknown that is left, or −1. */
    private int reduce(long[] sum) {
        for (int first = 0; first < sum.length; first++) {
            long times = sum[first];
            long[] other = known.get(first);
            if (times != 0 && other == null) {
                return first;
            }
            for (int at = first; times != 0 && at < sum.length; at++) {
                sum[at] = (sum[at] - times * other[at]) % PRIME;
            }
        }
        return -1;
    }
}
