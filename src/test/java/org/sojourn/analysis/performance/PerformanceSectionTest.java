package org.sojourn.analysis.performance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.cli.Run;

/** The documents of small synthetic programmes, whose numbers are worked by hand. */
class PerformanceSectionTest {
    private static final String THREE_UNITS = """
            centre,year,invited,screened
            Northgate,2022,1000,700
            Northgate,2023,1000,800
            Southfield,2022,1000,600
            Southfield,2023,1000,600
            <b>../Isle</b>,2022,10,5
            <b>../Isle</b>,2023,13,3
            """;
    private static final String KEYS = "unit: centre, period: year, indicators: {participation: {acceptable: 70+}}";

    @TempDir
    Path folder;

    private Run run(String counts, String report, String keys) throws IOException {
        Files.writeString(folder.resolve("counts.csv"), counts);
        Path configuration = Files.writeString(folder.resolve("report.yaml"), """
                version: 1
                report: {people: women, %s}
                data: {screening: counts.csv}
                performance: {preset: breast, %s}
                """.formatted(report, keys));
        Run run = Run.of(configuration, folder.resolve("out"));
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private String page(String file) throws IOException {
        return Files.readString(folder.resolve("out/units").resolve(file));
    }

    private static String text(String page) {
        return page.replaceAll("(?s)<style.*?</style>", "")
                .replaceAll("<[^>]*>", " ")
                .replaceAll("[\\s\u00a0]+", " ");
    }

    private List<String> unitFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out/units"))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Test
    void reportAndBriefSayHowTheProgrammeRan() throws IOException {
        // 1,403 of 2,013 is 69.70%, with Wilson's limits 67.65 and 71.67. The year before had 1,305 of 2,010: 64.93%.
        Run run = run(THREE_UNITS, "formats: [html, brief]", KEYS);
        List<String> findings = List.of(
                "In 2023, 2,013 women were invited and 1,403 were screened.",
                "Participation stood at 69.7% (67.7 to 71.7).",
                "did not meet its standard (69.7%, where 70 or more is acceptable)",
                "rose by 4.8 percentage points (1.9 to 7.7)");
        assertThat(run.htmlText())
                .contains(findings)
                .contains("Not met†", "Too few to rate", "may be too narrow")
                .doesNotContain("NaN");
        List<String> brief = run.pdfPages("brief.pdf");
        assertThat(brief.size()).isLessThanOrEqualTo(2);
        assertThat(String.join(" ", brief)).contains(findings);
    }

    @Test
    void unitReportNamesNoOtherUnit() throws IOException {
        Run run = run(THREE_UNITS, "formats: [html, pdf]", KEYS + ", unitReports: true");
        assertThat(unitFiles()).hasSize(6).contains("northgate.html", "southfield.pdf", "b-isle-b.html");
        assertThat(page("northgate.html")).contains("Northgate").doesNotContain("Southfield", "/Isle", "%2fIsle");
        assertThat(text(page("northgate.html"))).contains("80.0% (77.4 to 82.4), against 69.7%");
        assertThat(String.join(" ", run.pdfPages("units/northgate.pdf")))
                .contains("Northgate", "80.0%")
                .doesNotContain("Southfield", "Isle");
        assertThat(page("b-isle-b.html"))
                .contains("&lt;b&gt;../Isle", "Too few to rate")
                .doesNotContain("<b>../Isle");
    }

    @Test
    void scriptKnowsNoHiddenResultAndNothingOfOtherUnits() throws IOException {
        String counts = THREE_UNITS
                + "Westmoor,2022,700,450\nWestmoor,2023,777,444\nEastby,2022,650,400\nEastby,2023,691,512\n";
        // 3 of 13 is 23.1%, 444 of 777 is 57.1%, and 512 of 691 is 74.1%.
        Run open = run(counts, "formats: [html]", KEYS + ", unitReports: true");
        assertThat(open.scriptData("report.html").toString()).contains("23.1 (", "57.1 (", "\"777\"", "74.1 (");
        JsonNode own = open.scriptData("units/northgate.html");
        assertThat(own.at("/figures/figure-performance-funnels/panels/0/columns"))
                .hasSize(1);
        assertThat(own.toString()).contains("80.0 (77.4–82.4)").doesNotContain("23.1", "57.1", "777", "74.1", "691");
        Run hiding = run(counts, "formats: [html], minimumCount: 5", KEYS + ", unitReports: true");
        for (String page : List.of("report.html", "units/b-isle-b.html")) {
            assertThat(hiding.scriptData(page).toString()).doesNotContain("23.1", "\"13\"");
        }
    }

    @Test
    void filesOfAnEarlierRunsUnitsAreRemoved() throws IOException {
        run(THREE_UNITS, "formats: [html]", KEYS + ", unitReports: true");
        Files.writeString(folder.resolve("out/units/notes.html"), "mine");
        run(THREE_UNITS.replace("Southfield", "Westmoor"), "formats: [html]", KEYS + ", unitReports: true");
        assertThat(unitFiles())
                .containsExactlyInAnyOrder("northgate.html", "westmoor.html", "b-isle-b.html", "notes.html");
        run(THREE_UNITS, "formats: [html]", KEYS);
        assertThat(unitFiles()).containsExactly("notes.html");
    }

    @Test
    void hiddenResultIsInNoDocument() throws IOException {
        // 3 of 13 is 23.1%.
        assertThat(run(THREE_UNITS, "formats: [html]", KEYS).htmlText()).contains("23.1");
        Run run = run(THREE_UNITS, "formats: [html], minimumCount: 5", KEYS + ", unitReports: true");
        assertThat(run.htmlText()).contains("×").doesNotContain("23.1", "NaN");
        assertThat(text(page("b-isle-b.html"))).contains("×").doesNotContain("23.1", "NaN");
        assertThat(page("b-isle-b.html")).doesNotContain(",0.2307");
    }

    @Test
    void resultRevisedByAFewIsInNoDocument() throws IOException {
        String counts = THREE_UNITS.replace("10,5", "100,50").replace("13,3", "100,30");
        run(counts, "formats: [], minimumCount: 5", KEYS);
        Files.copy(folder.resolve("out/results.json"), folder.resolve("last.json"));
        Run run = run(
                counts.replace("1000,800", "1000,802"),
                "formats: [html], minimumCount: 5, previous: last.json",
                KEYS + ", unitReports: true");
        assertThat(run.htmlText()).contains("×").doesNotContain("80.2");
        assertThat(text(page("northgate.html"))).contains("×").doesNotContain("80.2", "802");
    }

    @Test
    void wideDifferencesAreToldEvenWithoutASignal() throws IOException {
        String counts = IntStream.rangeClosed(1, 7)
                .mapToObj(unit -> "U" + unit + ",1000," + (100 + 100 * unit))
                .collect(Collectors.joining("\n", "centre,invited,screened\n", "\n"));
        assertThat(run(counts, "formats: [html]", "unit: centre").htmlText())
                .contains(
                        "Units differ by more than chance.",
                        "runs from 20.0% in one unit to 80.0% in another",
                        "none of the 7 units",
                        "Limits of chance",
                        "Adjusted limits");
    }

    @Test
    void manyUnitsAreNotListedAndNamedPeriodsLabelTheAxis() throws IOException {
        String counts = IntStream.rangeClosed(1, 100)
                .mapToObj(unit ->
                        "Site" + unit + "x,2021/22,100,70\nSite" + unit + "x,2022/23,100," + (unit == 42 ? 20 : 70))
                .collect(Collectors.joining("\n", "centre,year,invited,screened\n", "\n"));
        Run run = run(counts, "formats: [html]", KEYS);
        assertThat(run.htmlText())
                .contains("Of the 100 units, only those outside", "Site42x")
                .doesNotContain("Site41x");
        assertThat(Files.readString(run.folder().resolve("report.html"))).containsPattern(">2021/22</text>");
    }
}
