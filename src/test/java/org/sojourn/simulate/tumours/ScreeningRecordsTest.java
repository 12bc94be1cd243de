package org.sojourn.simulate.tumours;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.simulate.FileSet;

/** Holds the committed screening records against the committed registries, from the files alone. */
class ScreeningRecordsTest {
    private static final Path EUROPE = Path.of("report-configs", "data", "europe");
    private static final Path FINLAND = EUROPE.resolveSibling("finland");

    private static List<NamedCsvRecord> screening;

    @BeforeAll
    static void readScreening() throws IOException {
        screening = read(EUROPE, "screening");
    }

    @Test
    void theCommittedRecordsAreWhatTheGeneratorWrites(@TempDir Path folder) throws IOException {
        TumourRegistry source = new TumourRegistry(
                TumourWorld.of(
                        TumourWorld.Benefit.MORE,
                        TumourWorld.Complication.TREATMENT,
                        TumourWorld.Complication.INDOLENT),
                new TumourCountry(20, 4));
        ScreeningRecords records = new ScreeningRecords(source, 1);
        new FileSet()
                .csv("screening.csv.gz", records::writeCounts)
                .csv("eligible.csv.gz", records::writeEligible)
                .csv("screened-cases.csv.gz", csv -> ScreeningRecords.writeLinks(source, 1, csv))
                .writeTo(folder);
        for (String name : List.of("screening", "eligible", "screened-cases")) {
            assertThat(read(folder, name).stream()
                            .map(NamedCsvRecord::getFields)
                            .toList())
                    .isEqualTo(read(EUROPE, name).stream()
                            .map(NamedCsvRecord::getFields)
                            .toList());
        }
    }

    @Test
    void everyCellHasTheRegistrysCancers() throws IOException {
        Map<String, List<NamedCsvRecord>> rounds =
                read(EUROPE, "invitations").stream().collect(groupingBy(row -> key(row, "area", "birth_year")));
        Map<String, NamedCsvRecord> links =
                read(EUROPE, "screened-cases").stream().collect(toMap(row -> key(row, "id"), row -> row));
        Map<String, String> regions = regions(read(EUROPE, "population"));
        Map<String, Map<String, Double>> expected = new HashMap<>();
        for (NamedCsvRecord row : read(EUROPE, "cases")) {
            List<String> counts = switch (key(row, "detection", "stage")) {
                case "screen 0" -> List.of("cancers");
                case "screen 1" -> List.of("cancers", "localised");
                case "screen 2" -> List.of("cancers", "non_localised");
                case "interval 0", "interval 1", "interval 2" -> List.of("interval_cancers");
                default -> List.of();
            };
            for (String count : counts) {
                NamedCsvRecord round =
                        rounds.get(key(row, "area", "birth_year")).get(whole(row, "round") - 1);
                NamedCsvRecord link = links.get(key(row, "id"));
                assertThat(key(link, "centre")).startsWith(regions.get(key(row, "area")));
                String cell = key(round, "year") + " " + band(whole(round, "year") - whole(row, "birth_year")) + " "
                        + key(link, "centre", "deprivation", "screen");
                expected.computeIfAbsent(count, absent -> new HashMap<>()).merge(cell, 1.0, Double::sum);
            }
        }
        assertThat(expected).hasSize(4);
        expected.forEach((count, cells) -> assertThat(
                        sums(screening, row -> key(row, "year", "age", "centre", "deprivation", "screen"), count))
                .isEqualTo(cells));
    }

    @Test
    void theEligibleAreThePopulationAndTheInvitedAreItsCohortsLessThePatients() throws IOException {
        List<NamedCsvRecord> due = read(EUROPE, "population").stream()
                .filter(row -> whole(row, "age") % 2 == 0 && whole(row, "age") >= 50 && whole(row, "age") < 70)
                .filter(row -> whole(row, "year") >= 2003 && whole(row, "year") <= 2024)
                .toList();
        Function<NamedCsvRecord, String> ofCentre =
                row -> key(row, "year", "centre").replaceFirst(" \\w+$", " ") + key(row, "age");
        Map<String, Double> population = sums(due, ScreeningRecordsTest::cellOfPopulation, "person_years");
        assertThat(sums(read(EUROPE, "eligible"), ofCentre, "eligible"))
                .containsOnlyKeys(population.keySet())
                .allSatisfy((cell, women) -> assertThat(women).isCloseTo(population.get(cell), within(1.0)));
        Map<String, Double> cohorts =
                sums(invited(EUROPE, due), ScreeningRecordsTest::cellOfPopulation, "person_years");
        // Onset is at most 0.4% a year, so under 12% have been diagnosed by 68.
        assertThat(sums(screening, ofCentre, "invited"))
                .containsOnlyKeys(cohorts.keySet())
                .allSatisfy(
                        (cell, women) -> assertThat(women / cohorts.get(cell)).isBetween(0.88, 1.0));
    }

    @Test
    void eachStepIsPartOfTheOneBefore() {
        for (NamedCsvRecord row : screening) {
            assertThat(Stream.of("cancers", "assessed", "positive", "screened", "invited")
                            .map(count -> whole(row, count)))
                    .isSorted();
            assertThat(whole(row, "timely")).isBetween(0, whole(row, "assessed"));
        }
    }

    @Test
    void attendanceAndFalseAlarmsAreThoseOfTheTumoursWorld() {
        assertThat(ratio("screened", "invited", row -> true)).isCloseTo(0.9 * 0.9, within(0.002));
        // Never-attenders are 15% of the most deprived fifth, and 5% of the least.
        assertThat(ratio("screened", "invited", row -> whole(row, "deprivation") == 1))
                .isCloseTo(0.85 * 0.9, within(0.003));
        assertThat(ratio("screened", "invited", row -> whole(row, "deprivation") == 5))
                .isCloseTo(0.95 * 0.9, within(0.003));
        Map.of("first", 0.06, "subsequent", 0.025).forEach((screen, rate) -> {
            Predicate<NamedCsvRecord> kept = row -> key(row, "screen").equals(screen);
            double found = ratio("cancers", "screened", kept);
            assertThat((ratio("positive", "screened", kept) - found) / (1 - found))
                    .isCloseTo(rate, within(0.001));
        });
    }

    @Test
    void aScreenFindsAsMuchInEachFifth() {
        double overall = ratio("cancers", "screened", row -> true);
        Map<String, Double> cancers = sums(screening, row -> key(row, "deprivation"), "cancers");
        sums(screening, row -> key(row, "deprivation"), "screened")
                .forEach((fifth, screens) -> assertThat(cancers.get(fifth))
                        .isCloseTo(overall * screens, within(3 * Math.sqrt(overall * screens))));
    }

    @Test
    void theFinnishCountsAreThoseOfItsInvitedCohorts() throws IOException {
        List<NamedCsvRecord> counts = read(FINLAND, "screening");
        List<NamedCsvRecord> population = read(FINLAND, "population");
        Function<NamedCsvRecord, String> cell = row -> key(row, "year", "region", "age");
        Map<String, Double> cohorts =
                sums(invited(FINLAND, population), ScreeningRecordsTest::cellOfPopulation, "person_years");
        assertThat(sums(counts, cell, "invited"))
                .containsOnlyKeys(cohorts.keySet())
                .allSatisfy((place, women) -> assertThat(women).isCloseTo(cohorts.get(place), within(1.0)));
        Set<String> sent = sent(FINLAND);
        Map<String, String> regions = regions(population);
        Map<String, Double> diagnosed = new HashMap<>();
        for (NamedCsvRecord row : read(FINLAND, "cases")) {
            int year = Integer.parseInt(key(row, "diagnosis_date").substring(0, 4));
            if (sent.contains(key(row, "area", "birth_year") + " " + year)) {
                String place = year + " " + regions.get(key(row, "area")) + " " + band(year - whole(row, "birth_year"));
                diagnosed.merge(place, 1.0, Double::sum);
            }
        }
        assertThat(sums(counts, cell, "diagnosed")).isNotEmpty().isEqualTo(diagnosed);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3", "12, 0.9", "900, 0.02", "5000, 0.4"})
    void binomialsHaveTheirMeanAndVariance(long trials, double chance) {
        Binomials binomials = new Binomials(7);
        SummaryStatistics drawn = new SummaryStatistics();
        LongStream.range(0, 20_000).forEach(draw -> drawn.addValue(binomials.next(trials, chance)));
        double variance = trials * chance * (1 - chance);
        assertThat(drawn.getMean()).isCloseTo(trials * chance, within(4 * Math.sqrt(variance / 20_000)));
        assertThat(drawn.getVariance()).isCloseTo(variance, within(0.05 * variance));
    }

    private static Set<String> sent(Path folder) throws IOException {
        return read(folder, "invitations").stream()
                .map(row -> key(row, "area", "birth_year", "year"))
                .collect(Collectors.toSet());
    }

    private static List<NamedCsvRecord> invited(Path folder, List<NamedCsvRecord> population) throws IOException {
        Set<String> sent = sent(folder);
        return population.stream()
                .filter(row -> sent.contains(
                        key(row, "area") + " " + (whole(row, "year") - whole(row, "age")) + " " + key(row, "year")))
                .toList();
    }

    private static Map<String, String> regions(List<NamedCsvRecord> population) {
        return population.stream().collect(toMap(row -> key(row, "area"), row -> key(row, "region"), (a, b) -> a));
    }

    private static String cellOfPopulation(NamedCsvRecord row) {
        return key(row, "year", "region") + " " + band(whole(row, "age"));
    }

    private static String band(int age) {
        return age / 5 * 5 + "-" + (age / 5 * 5 + 4);
    }

    private static double ratio(String numerator, String denominator, Predicate<NamedCsvRecord> kept) {
        List<NamedCsvRecord> rows = screening.stream().filter(kept).toList();
        return sums(rows, row -> "", numerator).get("")
                / sums(rows, row -> "", denominator).get("");
    }

    /** Cells with nothing in them are left out. */
    private static Map<String, Double> sums(
            List<NamedCsvRecord> rows, Function<NamedCsvRecord, String> cell, String count) {
        return rows.stream()
                .filter(row -> !key(row, count).equals("0"))
                .collect(groupingBy(cell, summingDouble(row -> Double.parseDouble(key(row, count)))));
    }

    private static int whole(NamedCsvRecord row, String column) {
        return Integer.parseInt(row.getField(column));
    }

    private static String key(NamedCsvRecord row, String... columns) {
        return Stream.of(columns).map(row::getField).collect(Collectors.joining(" "));
    }

    private static List<NamedCsvRecord> read(Path folder, String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve(name + ".csv.gz")));
                CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(in)) {
            return csv.stream().toList();
        }
    }
}
