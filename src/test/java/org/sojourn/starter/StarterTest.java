package org.sojourn.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.Sojourn;
import org.sojourn.config.InvalidInputException;
import org.sojourn.config.Yaml;
import org.sojourn.evaluation.Plan;
import org.sojourn.registry.Range;

/** All data here are synthetic. */
class StarterTest {
    @TempDir
    Path folder;

    @Test
    void namelessTablesAreToldApartBySizeAndAForecastIsStackedAndProjected() throws IOException {
        String text = draft(
                table("c.txt", "band,03-07,08-12", 6, row -> band(row) + ",9000,9100"),
                table("a.txt", "band,88-92,93-97,98-02", 6, row -> band(row) + ",20,25,30"),
                table("b.txt", "band,88-92,93-97,98-02", 6, row -> band(row) + ",8000,8100,8200"));
        assertThat(text)
                .contains("file: ../a.txt", "file: [../b.txt, ../c.txt]", "year: 1988-2087", "age: band")
                .contains("ages: 50-79", "years: 1988-2002", "targetYear: 2012");
        assertThat(problems(text)).isEmpty();
    }

    @Test
    void theSiteIsAskedOnceAndTheRefusalListsEachQuestionByLine() throws IOException {
        String text = draft(
                table(
                        "open.csv",
                        "SiteCode,Site,Year,CasesAge50To54,CasesAge55To59,CasesAge60To64,RateAge50To54,RateAge55To59,RateAge60To64",
                        6,
                        row -> (row < 3 ? "C50,Breast," : "C53,Cervix,") + (2001 + row % 3) + "," + (30 + row)
                                + ",40,50,1.5,2.5,3.5"),
                table("people.csv", "year,age,pop", 9, row -> (2001 + row / 3) + "," + band(row % 3) + ",9000"));
        assertThat(text)
                .contains("age: \"CasesAge*\"", "person_years: pop", "ageDegree: 2")
                .doesNotContain("projection");
        int line = text.lines().toList().indexOf("      Site: @ANSWER") + 1;
        assertThatThrownBy(() -> Plan.read(save(text)))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.problems())
                                .singleElement()
                                .asString()
                                .contains("line " + line + ", Site:", "Found: Breast, Cervix."));
        assertThat(problems(text.replace("Site: @ANSWER", "Site: Breast"))).isEmpty();
    }

    @Test
    void oneFileServesAsCasesAndPopulation() throws IOException {
        String text = draft(table(
                "both.csv",
                "year,age_group,cases,person_years",
                18,
                row -> (2001 + row / 6) + "," + band(row % 6) + ",25,9000"));
        assertThat(text.lines().filter(line -> line.equals("    file: ../both.csv")))
                .hasSize(2);
        assertThat(problems(text)).isEmpty();
    }

    @Test
    void whatOnlyTheOwnerKnowsIsAsked() throws IOException {
        String text = draft(table(
                "cases.csv",
                "age,dx,exit,status,stage,size",
                60,
                row -> (50 + row % 20) + ",0" + (1 + row % 9) + "/02/2001,03/04/2005," + row % 3 + "," + row % 4 + ","
                        + (row == 7 ? 999 : row)));
        assertThat(text)
                .contains("dates: @ANSWER", "cancer: @ANSWER", "Found: 0, 1, 2.", "stages: @ANSWER", "size: [999]");
    }

    @Test
    void bareDaysInTextAreShownUnderEachOrigin() throws IOException {
        // Days 10,000 to 10,290 fall in 1927-1928 from 1900, 1987-1988 from 1960 and 1997-1998 from 1970.
        String text = draft(table(
                "cases.csv",
                "age,datediag,dateexit,status",
                30,
                row -> (50 + row) + "," + (10_000 + 10 * row) + "," + (11_000 + 10 * row) + ",cancer"));
        assertThat(text.replaceAll("\n *#", ""))
                .contains("dates: @ANSWER", "years: @ANSWER", "1927-1928 by excel, 1987-1988 by sas, 1997-1998 by r");
    }

    @Test
    void aLifeTableIsMatchedByTheColumnThatItSharesWithTheCases() throws IOException {
        String text = draft(
                table(
                        "cases.csv",
                        "yydx,age,surv_mm,dead,dep",
                        40,
                        row -> "2001," + (60 + row % 10) + "," + (row + 1) + "," + (row % 3 == 0 ? "Dead," : "Alive,")
                                + (1 + row % 2)),
                table(
                        "life.csv",
                        "year,age,dep,rate",
                        40,
                        row -> "2001," + (60 + row / 2) + "," + (1 + row % 2) + ",0.0" + (10 + row)));
        assertThat(text)
                .contains("by: [dep]", "follow_up_months: surv_mm", "horizons: [1, 3]", "methods: [excess]")
                .doesNotContain(": @ANSWER", "cure:");
        assertThat(problems(text)).isEmpty();
    }

    @Test
    void deathsAreProjectedUnderADampedTrendInSurvival() throws IOException {
        Path cases = table(
                "cases.csv",
                "year,age,follow_up_months,status",
                60,
                row -> (1990 + row % 3) + "," + (60 + row % 10) + "," + (3 * row + 1)
                        + (row % 4 == 0 ? ",cancer" : ",alive"));
        Path life = table("life.csv", "year,age,rate", 10, row -> "1990," + (60 + row) + ",0.0" + (10 + row));
        Path people = table(
                "people.csv", "year,age,person_years", 50, row -> (1990 + row / 10) + "," + (60 + row % 10) + ",9000");
        String text = draft(cases, life, people);
        assertThat(text).contains("survivalTrend: damped");
        assertThat(problems(text)).isEmpty();
        assertThat(draft(cases, life)).contains("cure:").doesNotContain("mortality:");
    }

    @Test
    void filesOfOneKindThatCannotBeStackedAreAskedAbout() throws IOException {
        String text = draft(
                table("a.csv", "year,age,cases,person_years", 6, row -> "2001," + band(row) + ",25,9000"),
                table("b.csv", "year,age,cases", 6, row -> "2001," + band(row) + ",30"));
        assertThat(text.replaceAll("\n *#", "")).contains("Found: ../a.csv, ../b.csv.\n    file: @ANSWER");
    }

    @Test
    void noTextInAFileBecomesASetting() throws IOException {
        SplittableRandom random = new SplittableRandom(7);
        List<String> pieces = List.of(
                "\n",
                "\r\n",
                "\u0085",
                "\u2028",
                "\"\"",
                "\\",
                "#",
                ": ",
                "@ANSWER",
                " ",
                "seed: 5",
                "[",
                "é",
                "\ud83d\ude00");
        for (int trial = 0; trial < 20; trial++) {
            String odd = random.ints(12, 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining("", "\"x", "x\""));
            String text = draft(table(
                    "both.csv",
                    "year,age,cases,person_years,site",
                    12,
                    row -> "2001," + band(row % 6) + ",25,9000," + (row < 6 ? "Breast" : odd)));
            assertThat(text).as(Yaml.text(odd)).contains("site: @ANSWER");
            assertThat(Plan.read(save(text.replace("site: @ANSWER", "site: Breast")))
                            .configuration()
                            .seed())
                    .isEqualTo(1);
        }
    }

    @Test
    void theMarkWithinAValueOfAValidConfigurationIsNoQuestion() throws IOException {
        Path file = save("report:\n  title: |\n    a: @ANSWER\ndata: {mortality: m.csv}\nmortalityChange:\n");
        assertThat(Plan.read(file).configuration().report().title()).isEqualTo("a: @ANSWER");
    }

    @Test
    void twoDigitYearsRunOnPastTheCenturyAndIntoTheFuture() {
        TwoDigitYears years = new TwoDigitYears(List.of("38-42", "98-02", "78-82", "18-22", "88-92"), 2026);
        assertThat(years.read("98-02")).isEqualTo(new Range(1998, 2002));
        assertThat(new TwoDigitYears(List.of("05", "15", "35"), 2026).read("35"))
                .isEqualTo(Range.of(2035));
    }

    @Test
    void everyFileThatCannotBeReadIsNamed() throws IOException {
        Path empty = table("empty.csv", "year,age", 0, row -> "");
        assertThatThrownBy(() -> draft(empty, folder.resolve("absent.csv")))
                .hasMessageContainingAll(
                        "empty.csv: cannot be read: it has no rows", "absent.csv: there is no such file");
    }

    private static String band(int index) {
        return (50 + 5 * index) + "-" + (54 + 5 * index);
    }

    private Path table(String name, String header, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private String draft(Path... files) throws IOException {
        return Starter.from(List.of(files), folder.resolve("study")).text();
    }

    private Path save(String text) throws IOException {
        return Files.writeString(
                Files.createDirectories(folder.resolve("study")).resolve("report.yaml"), text);
    }

    private List<String> problems(String text) throws IOException {
        return Sojourn.load(save(text)).check().problems();
    }
}
