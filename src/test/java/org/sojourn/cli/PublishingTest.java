package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an organisation can choose about its report, on a small registry with a few small counts. */
class PublishingTest {
    private static final Set<String> COUNTS = Set.of("cases", "deaths", "observed", "recent_deaths", "rows");

    @TempDir
    private Path folder;

    /** Three stages of 60, 50 and 3 patients; one in three dies of the disease, and three in all of other causes. */
    private Run run(String report) throws IOException {
        StringBuilder cases = new StringBuilder("id,year,age,stage,follow_up_months,status\n");
        for (int i = 0; i < 113; i++) {
            String status = i % 3 == 0 ? "cancer" : i % 40 == 1 ? "other" : "alive";
            cases.append("PERSON-%d,%d,%d,%s,%d,%s\n"
                    .formatted(
                            i,
                            2000 + i % 2,
                            50 + i % 20,
                            i < 60 ? "1" : i < 110 ? "2" : "",
                            status.equals("alive") ? 120 : 1 + i % 47,
                            status));
        }
        Files.writeString(folder.resolve("cases.csv"), cases);
        Files.writeString(folder.resolve("life.csv"), "year,age,rate\n2000,50-99,0.01\n");
        return Run.of(
                Files.writeString(folder.resolve("report.yaml"), "report: {" + report + "}\n" + """
                data: {cases: cases.csv, lifeTable: life.csv}
                study: {ages: 50-69, ageGroups: [50-59, 60-69], years: 2000-2001, stages: {early: [1], late: [2]}}
                cure: {cured: [], mean: [], shape: []}
                otherCause: {cuts: [2]}
                prognosis: {methods: [cox]}
                """),
                folder.resolve("out"));
    }

    @Test
    void withAMinimumNoTableNoticeOrCurveShowsASmallCount() throws IOException {
        Run run = run("minimumCount: 5");
        assertThat(run.exit()).as(run.err()).isZero();
        int checked = 0;
        try (Stream<Path> files = Files.list(run.folder().resolve("tables"))) {
            for (String table : files.map(file -> file.getFileName().toString().replace(".csv", ""))
                    .filter(name -> !name.equals("survival-curves"))
                    .toList()) {
                for (NamedCsvRecord row : run.table(table)) {
                    for (String column :
                            row.getHeader().stream().filter(COUNTS::contains).toList()) {
                        assertThat(row.getField(column))
                                .as("%s, %s", table, row.getFields())
                                .isNotIn(
                                        row.getField(0).equals("lifeTable")
                                                ? List.of("")
                                                : List.of("1", "2", "3", "4"));
                        checked++;
                    }
                }
            }
        }
        assertThat(checked).isGreaterThan(100);
        assertThat(run.htmlText())
                .contains("Hidden to protect individuals", "fewer than 5 cases")
                .doesNotContain(" 3 cases");
        assertThat(run.value("stage-weights", "weight", "early")).isNaN();
        double[] steps = run.table("survival-curves").stream()
                .filter(row -> row.getFields().subList(0, 2).equals(List.of("early", "all"))
                        && !row.getField("observed").isEmpty())
                .mapToDouble(row -> Double.parseDouble(row.getField("observed")))
                .distinct()
                .toArray();
        assertThat(steps).hasSizeGreaterThan(2);
        IntStream.range(1, steps.length)
                .forEach(i -> assertThat(steps[i - 1] - steps[i]).isGreaterThan(4.9 / 60));
    }

    @Test
    void withoutOneTheConsoleSaysSoAndNoOutputHoldsAnId() throws IOException {
        Run run = run("");
        assertThat(run.err()).contains("Observed counts below 5 are shown", "report.minimumCount");
        try (Stream<Path> files = Files.walk(run.folder())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).doesNotContain("PERSON-");
            }
        }
        assertThat(run("minimumCount: 0").err()).doesNotContain("minimumCount");
    }

    @Test
    void theDiseaseThePeopleAndTheSectionsAreTheOrganisations() throws IOException {
        String text = run("disease: bowel cancer, people: men, sections: [key-findings, survival]")
                .htmlText();
        assertThat(text)
                .contains("Among men diagnosed", "die of bowel cancer", "Limits of this evaluation")
                .doesNotContain("women", "breast", "Other causes of death", "Provenance");
    }

    @Test
    void aMissingGlyphGivesANoticeAndOwnTextIsShown() throws IOException {
        Run run = run("title: Ελλάδα Україна 検診, text: {survival: {after: 'Our **own** <b>words</b>'}}");
        assertThat(run.err()).contains("The fonts lack U+691C, U+8A3A");
        assertThat(String.join(" ", run.pdfPages("report.pdf"))).contains("Ελλάδα Україна", "Our own <b>words</b>");
        assertThat(run.pdfPages("brief.pdf"))
                .hasSizeLessThanOrEqualTo(2)
                .first()
                .asString()
                .contains("The question", "are cured?");
    }

    @Test
    void aBrokenTemplateGivesExitTwo() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("own")).resolve("table.html"), "<p th:text=");
        Run run = run("templates: own");
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains("table.html").doesNotContain("\tat ");
    }

    @Test
    void severalConfigurationsGetAnIndex() throws IOException {
        run("formats: [html]");
        Path second = Files.copy(folder.resolve("report.yaml"), folder.resolve("second.yaml"));
        Path site = folder.resolve("site");
        assertThat(Run.command(
                                site,
                                "run",
                                folder.resolve("report.yaml").toString(),
                                second.toString(),
                                "--out",
                                site.toString())
                        .exit())
                .isZero();
        assertThat(site.resolve("index.html")).content().contains("report/report.html", "second/report.html");
        assertThat(site.resolve("second/report.html")).exists();
    }
}
