package org.sojourn.disclosure;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.cli.Run;
import org.sojourn.disclosure.SmallProgramme.Kind;

/** Tries to recover the small counts of a screening programme from all that is published of it. */
class HiddenCountsTest {
    private static final String[] YEARS = {"2021", "2022", "2023"};
    private static final String HIDING = "formats: [], minimumCount: 5";

    @TempDir
    Path folder;

    private JsonNode publish(SmallProgramme programme, String name, String report, int rounding) throws IOException {
        return CuriousReader.tables(
                programme.publish(folder.resolve(name), report, rounding > 1 ? "rounding: " + rounding : ""));
    }

    private static void assertNothingIsRecovered(CuriousReader reader) {
        assertThat(reader.smallCounts()).isGreaterThan(20);
        assertThat(reader.recovered()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 1", "5, 5", "7, 3"})
    void noSmallCountCanBeWorkedOut(long seed, int rounding) throws IOException {
        SmallProgramme programme = SmallProgramme.of(seed, YEARS);
        JsonNode tables = publish(programme, "report", HIDING, rounding);
        for (String year : YEARS) {
            assertNothingIsRecovered(new CuriousReader(programme, year, rounding).read(tables));
        }
        // Hiding everything would pass too.
        assertThat(rows(tables).filter(row -> row.get("unit").asText().equals("Avon")))
                .filteredOn(row -> row.get("indicator").asText().matches("participation|recall"))
                .filteredOn(row -> row.get("by").asText().equals("all"))
                .hasSize(6)
                .allMatch(row -> row.hasNonNull("estimate"));
    }

    @Test
    void hidingOnlyTheSmallCountsIsNotEnough() throws IOException {
        SmallProgramme programme = SmallProgramme.of(1, YEARS);
        ObjectNode tables = (ObjectNode) publish(programme, "exact", "formats: []", 1);
        tables.retain("performance");
        rows(tables).forEach(row -> {
            row.retain("indicator", "period", "unit", "by", "level", "numerator", "denominator");
            int x = row.get("numerator").asInt();
            int n = row.get("denominator").asInt();
            if (Stream.of(x, n, n - x).anyMatch(count -> count > 0 && count < CuriousReader.MINIMUM)) {
                row.remove(List.of("numerator", "denominator"));
            }
        });
        assertThat(new CuriousReader(programme, "2023", 1).read(tables).recovered())
                .hasSizeGreaterThan(10);
    }

    /** The second report has a further year and late registrations in 2022, and the reader knows that 2021 is as it was. */
    @ParameterizedTest
    @ValueSource(longs = {1, 3})
    void twoReportsGiveAwayNeitherCountsNorRevisions(long seed) throws IOException {
        SmallProgramme then = SmallProgramme.of(seed, "2021", "2022");
        double[] revised = then.years().get("2022").clone();
        Random random = new Random(seed);
        int benign = SmallProgramme.COUNTS.indexOf("assessed");
        for (int late = 0; late < 2 * seed * seed; ) {
            int kind = random.nextInt(revised.length);
            if (SmallProgramme.KINDS.get(kind).reached() == benign && revised[kind] > 0) {
                revised[kind]--;
                revised[kind + 2]++;
                late++;
            }
        }
        SmallProgramme now = SmallProgramme.of(seed, YEARS).with("2022", revised);
        JsonNode first = publish(then, "first", HIDING, 1);
        JsonNode second = publish(now, "second", HIDING + ", previous: ../first/out/results.json", 1);
        assertNothingIsRecovered(new CuriousReader(now, "2021", 1).read(first).read(second));
        assertNothingIsRecovered(new CuriousReader(now, "2022", 1).read(second));

        CuriousReader before = new CuriousReader(then, "2022", 1).read(first);
        assertThat(new CuriousReader(now, "2022", 1).read(second).revisionsRecovered(before))
                .isEmpty();
        JsonNode unaware = publish(now, "unaware", HIDING, 1);
        assertThat(new CuriousReader(now, "2022", 1).read(unaware).revisionsRecovered(before))
                .isNotEmpty();
    }

    /**
     * The reader cannot parse prose or pictures. But if two programmes with different small counts give the very same
     * files, then nothing in those files tells the counts.
     */
    @ParameterizedTest
    @ValueSource(longs = 1)
    void otherSmallCountsGiveTheSameFiles(long seed) throws IOException {
        SmallProgramme programme = SmallProgramme.of(seed, YEARS);
        JsonNode tables = publish(programme, "report", HIDING, 1);
        SmallProgramme twin = programme;
        Random random = new Random(seed);
        for (String year : YEARS) {
            twin = twin(twin, year, tables, random);
        }
        Map<String, String> files = files(programme, "one");
        Map<String, String> others = files(twin, "other");
        assertThat(files).containsKeys("report.html", "tables.xlsx", "units/dart.html", "results.json");
        assertThat(files.keySet()).anyMatch(name -> name.endsWith(".svg")).isEqualTo(others.keySet());
        assertThat(files.keySet().stream().filter(name -> !files.get(name).equals(others.get(name))))
                .isEmpty();
    }

    /** Changes small counts, by moves that keep the same counts shown and the same ones hidden. */
    private SmallProgramme twin(SmallProgramme programme, String year, JsonNode tables, Random random)
            throws IOException {
        CuriousReader reader = new CuriousReader(programme, year, 1).read(tables);
        SmallProgramme twin = programme;
        int moves = 0;
        for (int trial = 0; trial < 200_000 && moves < 3; trial++) {
            double[] people = swapped(twin.years().get(year), random, moves == 0);
            if (people.length > 0 && reader.cannotTellFrom(people) && reader.changesASmallCount(people)) {
                SmallProgramme next = twin.with(year, people);
                if (counts(publish(next, "trial", HIDING, 1)).equals(counts(tables))) {
                    twin = next;
                    moves++;
                }
            }
        }
        assertThat(moves).as(year).isPositive();
        return twin;
    }

    /** Two people swap outcomes: in two centres, or else in two levels of one. Empty where there are no such two. */
    private static double[] swapped(double[] people, Random random, boolean betweenCentres) {
        int one = random.nextInt(people.length);
        int other = random.nextInt(people.length);
        Kind first = SmallProgramme.KINDS.get(one);
        Kind second = SmallProgramme.KINDS.get(other);
        if (people[one] == 0
                || people[other] == 0
                || first.reached() == second.reached()
                || (betweenCentres && first.centre().equals(second.centre()))
                || !(first.levels().equals(second.levels()) || first.centre().equals(second.centre()))) {
            return new double[0];
        }
        double[] swapped = people.clone();
        swapped[one]--;
        swapped[other]--;
        swapped[one - first.reached() + second.reached()]++;
        swapped[other - second.reached() + first.reached()]++;
        return swapped;
    }

    private static Stream<ObjectNode> rows(JsonNode tables) {
        List<ObjectNode> rows = new ArrayList<>();
        tables.get("performance").forEach(row -> rows.add((ObjectNode) row));
        return rows.stream();
    }

    private static List<String> counts(JsonNode tables) {
        return Stream.of("performance", "performance-cascade")
                .flatMap(table -> Stream.of("numerator", "denominator", "count")
                        .map(column -> tables.get(table).findValues(column).toString()))
                .toList();
    }

    /** Every file written, less the fingerprint of the input. */
    private Map<String, String> files(SmallProgramme programme, String name) throws IOException {
        Run run = programme.publish(
                folder.resolve(name), "formats: [html, xlsx, svg], minimumCount: 5", "unitReports: true");
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(run.folder())) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(
                        run.folder().relativize(file).toString().replace('\\', '/'),
                        Files.readString(file, StandardCharsets.ISO_8859_1).replaceAll("[0-9a-f]{64}", ""));
            }
        }
        return files;
    }
}
