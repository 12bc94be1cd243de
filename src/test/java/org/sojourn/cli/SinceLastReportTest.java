package org.sojourn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.BadInputException;
import org.sojourn.Sojourn;

/** Two years' reports on a registry with 20 cases at each of ten ages and two stages, so 400 a year. */
class SinceLastReportTest {
    private static final String LAST = "previous: last/results.json";

    @TempDir
    Path folder;

    /** @param late further cases at the age of 52, by year and stage */
    private Path configure(String name, int lastYear, Map<String, Integer> late, String report) throws IOException {
        StringBuilder cases = new StringBuilder("year,age,stage,count\n");
        StringBuilder population = new StringBuilder("year,age,person_years\n");
        for (int year = 2000; year <= 2012; year++) {
            for (int age = 50; age < 60; age++) {
                population.append("%d,%d,10000\n".formatted(year, age));
                for (String stage : List.of("a", "b")) {
                    int count = 20 + (age == 52 ? late.getOrDefault(year + stage, 0) : 0);
                    cases.append("%d,%d,%s,%d\n".formatted(year, age, stage, count));
                }
            }
        }
        Files.writeString(folder.resolve("cases.csv"), cases);
        Files.writeString(folder.resolve("population.csv"), population);
        return Files.writeString(folder.resolve(name + ".yaml"), """
                report: {formats: [html], %s}
                data: {cases: cases.csv, population: population.csv}
                study: {ages: 50-59, years: 2000-%d, stages: {early: [a], late: [b]}}
                incidence: {ageDegree: 1}
                projection: {targetYear: 2012, trend: linear}
                """.formatted(report, lastYear));
    }

    private Run run(String name, int lastYear, Map<String, Integer> late, String report) throws IOException {
        Run run = Run.of(configure(name, lastYear, late, report), folder.resolve(name));
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private Run edited(Path configuration, String from, String to) throws IOException {
        Files.writeString(configuration, Files.readString(configuration).replace(from, to));
        return Run.of(configuration, folder.resolve("now"));
    }

    @Test
    void setsCountsAndProjectionAgainstTheLastReport() throws IOException {
        run("last", 2007, Map.of(), "");
        Run now = run("now", 2009, Map.of("2007a", 12, "2009b", 100), LAST);
        assertThat(now.value("revisions", "previous", "cases", "2007")).isEqualTo(400);
        assertThat(now.value("revisions", "current", "cases", "2007")).isEqualTo(412);
        assertThat(now.value("previous-projection", "projected", "cases", "2009"))
                .isCloseTo(400, within(1e-3));
        assertThat(now.value("previous-projection", "observed", "cases", "2009"))
                .isEqualTo(500);
        assertThat(now.table("changed-settings"))
                .map(NamedCsvRecord::getFields)
                .containsExactly(List.of("study.years", "2000-2007", "2000-2009"));
        assertThat(now.out())
                .contains(
                        "Projected diagnoses in 2012 moved from 400 to",
                        "projected 800 diagnoses in 2008–2009; there were 900, or 12.5% more",
                        "Of these 2 years, 1 fell outside");
        assertThat(now.htmlText())
                .contains("revised in 1 of the 8 years", "have changed: cases.", "the same: population.");
    }

    @Test
    void comparesOnlyLikeWithLike() throws IOException {
        run("last", 2007, Map.of(), "disease: breast cancer");
        Run ages = edited(configure("now", 2009, Map.of(), LAST), "50-59", "50-57");
        assertThat(ages.table("revisions")).isEmpty();
        assertThat(ages.table("previous-projection")).isEmpty();
        assertThat(ages.htmlText()).contains("Yearly diagnoses: the ages were 50–59 and are now 50–57.");

        Path smaller = configure("now", 2009, Map.of(), LAST);
        Path population = folder.resolve("population.csv");
        Files.writeString(population, Files.readString(population).replace("10000", "8000"));
        assertThat(Run.of(smaller, folder.resolve("now")).htmlText()).contains("seem to cover different areas");

        Run level = edited(configure("now", 2009, Map.of(), LAST), "incidence:", "confidence: 0.9\nincidence:");
        assertThat(level.table("headline-changes").get(0).getField("previous_lower"))
                .isEmpty();
        assertThat(level.out()).contains("within its 95% prediction limits");

        Run other = run("now", 2009, Map.of(), LAST + ", disease: bowel cancer");
        assertThat(other.err()).contains("of another study", "They are about breast cancer.");
        assertThat(folder.resolve("now/tables/revisions.csv")).doesNotExist();
    }

    private static byte[] gzipped(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream packing = new GZIPOutputStream(bytes)) {
            packing.write(plain);
        }
        return bytes.toByteArray();
    }

    private String refusal(Path configuration, byte[] results) throws IOException {
        Files.write(folder.resolve("given"), results);
        try {
            Sojourn.load(configuration);
            return "";
        } catch (BadInputException refused) {
            assertThat(refused.problems()).singleElement().asString().contains("report.previous");
            return refused.problems().get(0);
        }
    }

    @Test
    void saysWhatIsWrongWithTheFile() throws IOException {
        run("last", 2007, Map.of(), "");
        Path now = configure("now", 2009, Map.of(), "previous: given");
        assertThat(Run.of(now, folder.resolve("now")).err()).contains("There is no file");
        String text = Files.readString(folder.resolve("last/results.json"));
        byte[] plain = text.getBytes(UTF_8);
        byte[] packed = gzipped(plain);
        assertThat(refusal(now, packed)).isEmpty();
        assertThat(refusal(now, "year,cases\n".getBytes(UTF_8))).contains("is not a results.json");
        assertThat(refusal(now, new byte[0])).contains("is not a results.json");
        assertThat(refusal(now, "{\"formatVersion\": 1}".getBytes(UTF_8))).contains("lacks its configuration");
        assertThat(refusal(now, "{\"formatVersion\": 2, \"tables\": []}".getBytes(UTF_8)))
                .contains("has format 2");
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            assertThat(refusal(now, Arrays.copyOf(plain, 30 + random.nextInt(plain.length - 32))))
                    .contains("cut short");
            assertThat(refusal(now, Arrays.copyOf(packed, 2 + random.nextInt(packed.length - 2))))
                    .contains("cut short");
            byte[] flipped = packed.clone();
            flipped[20 + random.nextInt(packed.length - 30)] ^= 16;
            assertThat(refusal(now, flipped)).isNotEmpty();
        }
    }

    @Test
    void readsItsOwnFolderAndKeepsItOnFailure() throws IOException {
        run("now", 2007, Map.of(), "");
        byte[] before = Files.readAllBytes(folder.resolve("now/results.json"));
        String own = "previous: now/results.json";
        Run failed = edited(configure("now", 2009, Map.of(), own), "late: [b]", "late: [b], none: [c]");
        assertThat(failed.exit()).as(failed.err()).isEqualTo(1);
        assertThat(failed.err()).contains("an incomplete report would replace");
        assertThat(folder.resolve("now/results.json")).hasBinaryContent(before);
        assertThat(run("now", 2009, Map.of(), own).table("previous-projection")).hasSize(2);
        assertThat(run("now", 2009, Map.of(), own).err()).contains("may be an earlier run of this report");
    }

    private static double cases(Run run, String stage, int year) throws IOException {
        return run.value("incidence-observed", "cases", stage, "" + year, "all");
    }

    @Test
    void hidesSmallRevisionsAndTheTotalsThatHoldThem() throws IOException {
        run("last", 2007, Map.of(), "minimumCount: 5");
        Run now = run("now", 2008, Map.of("2005a", 1, "2006b", 1, "2008a", 30), LAST + ", minimumCount: 5");
        assertThat(now.value("revisions", "current", "cases", "2005")).isNaN();
        assertThat(now.value("revisions", "current", "cases", "2004")).isEqualTo(400);
        assertThat(List.of(cases(now, "early", 2005), cases(now, "all", 2005), cases(now, "late", 2006)))
                .allMatch(count -> count.isNaN());
        // The study's 3,632 cases, less the years shown, would give the two late ones.
        boolean allOtherYears = now.table("incidence-observed").stream()
                .filter(row -> row.getField("stage").equals("all")
                        && !row.getField("year").matches("200[56]"))
                .noneMatch(row -> row.getField("cases").isEmpty());
        assertThat(allOtherYears && now.htmlText().contains("3,632")).isFalse();
        assertThat(now.htmlText()).doesNotContain(" 401 ", " 201 ");
    }

    @Test
    void hidesWhatWouldGiveASmallRevisionAway() throws IOException {
        run("last", 2007, Map.of(), "minimumCount: 5");
        Run now = run("now", 2007, Map.of("2007a", 2, "2007b", 10), LAST + ", minimumCount: 5");
        assertThat(cases(now, "early", 2007)).isNaN();
        assertThat(cases(now, "all", 2007) - cases(now, "late", 2007)).isNaN();
        assertThat(now.value("case-mix", "cases", "early")).isNaN();
    }

    @Test
    void keepsHiddenWhatTheLastReportHid() throws IOException {
        Run last = run("last", 2007, Map.of(), "minimumCount: 201");
        Run now = run("now", 2007, Map.of(), LAST + ", minimumCount: 5");
        assertThat(cases(last, "early", 2003)).isNaN();
        assertThat(cases(now, "early", 2003)).isNaN();
    }
}
