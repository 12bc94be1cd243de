package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs on 120 cases with at most seven distinct times. Expected values are from coxph and survfit, R survival 3.5. */
class PrognosisRunTest {
    @TempDir
    Path folder;

    private Run run(String prognosis) throws IOException {
        StringBuilder rows = new StringBuilder("year,age,follow_up_months,status,g,x,twice,same,fate,sparse,stray\n");
        for (int i = 0; i < 120; i++) {
            int years = 1 + (i * i + 3 * i) % 7 / (i % 3 == 2 ? 2 : 1);
            int x = i * 7 % 11;
            rows.append(Stream.of(
                            2000,
                            50 + i % 9,
                            12 * years,
                            i % 5 == 0 ? "alive" : "cancer",
                            "abc".charAt(i % 3),
                            x,
                            2 * x,
                            7,
                            i % 10 == 0 ? "spared" : "other",
                            i < 30 ? x : "NA",
                            i == 3 ? "<1" : x)
                    .map(String::valueOf)
                    .collect(Collectors.joining(",", "", "\n")));
        }
        Files.writeString(folder.resolve("cases.csv"), rows);
        Files.writeString(
                folder.resolve("report.yaml"),
                "data: {cases: cases.csv}\nstudy: {ages: 50-59, ageGroups: [50-54, 55-59], years: 2000-2000}\nprognosis: "
                        + prognosis);
        return Run.of(folder.resolve("report.yaml"), folder.resolve("out"));
    }

    @Test
    void heavyTiesAgreeWithR() throws IOException {
        Run run = run("{cuts: [1, 3], horizons: [3], models: {small: [g], large: [g, x]}, crossTable: [g, fate]}");
        assertThat(run.exit()).isZero();
        assertThat(run.value("hazard-ratios", "estimate", "large", "cox", "g", "c"))
                .isCloseTo(4.91049315, within(1e-6));
        assertThat(run.value("hazard-ratios", "upper", "large", "cox", "x", "")).isCloseTo(1.09391168, within(1e-6));
        assertThat(run.value("prognosis-comparisons", "statistic", "large")).isCloseTo(0.6096863, within(1e-6));
        assertThat(run.value("proportional-hazards", "statistic", "large", "cox", "x"))
                .isCloseTo(0.9321349, within(1e-6));
        assertThat(run.value("proportional-hazards", "statistic", "large", "cox", "g"))
                .isCloseTo(40.656087, within(1e-4));
        assertThat(run.value("proportional-hazards", "df", "large", "cox", "g")).isEqualTo(3);
        assertThat(run.value("predicted-deaths", "predicted", "large", "cox", "3", "all", "all"))
                .isCloseTo(49.775828, within(1e-5));
        assertThat(run.value("predicted-deaths", "kaplan_meier", "large", "cox", "3", "all", "all"))
                .isCloseTo(52.044676, within(1e-5));
        assertThat(run.value("cross-table", "cases", "a", "spared")).isEqualTo(4);
        assertThat(run.htmlText())
                .contains("no gain in fit that the data can tell from chance", "By 3 years after diagnosis");
    }

    /** With one period and two values the model is saturated, so each group's whole hazard is its deaths / years. */
    @Test
    void theExcessHazardOfTwoGroupsIsWorkedByHand() throws IOException {
        Run run = twoGroups("[5]");
        double low = 10.0 / 90;
        double high = 20.0 / 80;
        assertThat(run.value("hazard-ratios", "estimate", "m", "excess", "x", ""))
                .isCloseTo(Math.pow((high - 0.02) / (low - 0.02), 1.0 / 4), within(1e-6));
        assertThat(run.value("predicted-deaths", "predicted", "m", "excess", "2"))
                .isCloseTo(100 - 50 * Math.exp(-2 * low) - 50 * Math.exp(-2 * high), within(1e-4));
        assertThat(run.value("prognosis-levels", "cases", "m", "excess", "x", ""))
                .isEqualTo(100);
        assertThat(run.value("prognosis-levels", "deaths", "m", "excess", "x", ""))
                .isEqualTo(30);
    }

    @Test
    void aPeriodCountsThoseWhoReachIt() throws IOException {
        Run run = twoGroups("[1.5]");
        assertThat(run.value("prognosis-levels", "deaths", "m", "excess", "follow_up", "0"))
                .isEqualTo(30);
        assertThat(run.value("prognosis-levels", "cases", "m", "excess", "follow_up", "1.5"))
                .isEqualTo(70);
    }

    /** 10 of 50 die at one year where x is 0, and 20 of 50 where it is 4. The rest are followed for two. */
    private Run twoGroups(String cuts) throws IOException {
        Files.writeString(
                folder.resolve("cases.csv"),
                "year,age,follow_up_months,status,x\n"
                        + "2000,55,12,cancer,0\n".repeat(10)
                        + "2000,55,24,alive,0\n".repeat(40)
                        + "2000,55,12,cancer,4\n".repeat(20)
                        + "2000,55,24,alive,4\n".repeat(30));
        StringBuilder table = new StringBuilder("year,age,rate\n");
        for (int cell = 0; cell < 4 * 100; cell++) {
            table.append(2000 + cell / 100).append(',').append(cell % 100).append(",0.01\n");
        }
        Files.writeString(folder.resolve("life.csv"), table);
        Files.writeString(folder.resolve("report.yaml"), """
                data: {cases: cases.csv, lifeTable: life.csv}
                study: {ages: 50-59, years: 2000-2000}
                report: {formats: []}
                prognosis: {methods: [excess], models: {m: [x]}, expectedFactor: 2, horizons: [2], cuts: %s}
                """.formatted(cuts));
        return Run.of(folder.resolve("report.yaml"), folder.resolve("out"));
    }

    @Test
    void readersSeeLabelsAndTablesKeepTheColumns() throws IOException {
        Run run = run("{models: {large: [g, x]}, labels: {g: tumour type, x: marker level}}");
        assertThat(run.htmlText())
                .contains(
                        "The rate of death from cancer varied with tumour type. Allowing for marker level, the rate was 4.91 times as high for tumour type “c” as for “a”",
                        "Marker level")
                .doesNotContain("“g”", "“x”");
        assertThat(run.table("hazard-ratios"))
                .extracting(row -> row.getField("term"))
                .containsOnly("g", "x");
    }

    @Test
    void termsWithoutAnEstimateAreExplained() throws IOException {
        Run run = run("{models: {m: [x, twice, same, fate], flat: [same]}}");
        assertThat(run.exit()).isZero();
        assertThat(run.htmlText())
                .contains(
                        "“twice” follows exactly from",
                        "“same” is the same for every case",
                        "at the level “spared” of the term “fate”",
                        "No single comparison shows a clear association")
                .doesNotContain("NaN");
        assertThat(run.value("hazard-ratios", "estimate", "m", "cox", "fate", "spared"))
                .isNaN();
    }

    @Test
    void aReferenceWithoutDeathsIsExplained() throws IOException {
        assertThat(run("{levels: {fate: [spared, other]}, models: {m: [fate]}}").htmlText())
                .contains("which is the reference", "No feature at diagnosis has a hazard ratio");
    }

    @Test
    void missingValuesAreCounted() throws IOException {
        assertThat(run("{models: {m: [g], n: [sparse]}}").htmlText())
                .contains("“sparse” is missing for 75%", "leave out the 90 cases", "fitted to 30 cases");
    }

    @Test
    void anEmptySectionUsesTheStudysGroups() throws IOException {
        Run run = run("");
        assertThat(run.table("hazard-ratios"))
                .extracting(row -> row.getField("term"))
                .containsExactly("age_group");
        assertThat(run.htmlText()).doesNotContain("age_group");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    {models: {m: [stray]}} | line 5, column "stray": "<1" is not a number
    {models: {m: [g]}, levels: {g: [a, b]}} | "c" is not listed under prognosis.levels.g
    {models: {m: [sparce]}} | has no column "sparce", which prognosis names
    {models: {m: [stage]}} | needs study.stages
    {models: {m: [g]}, labels: {h: type}} | is in no model or cross-table
            {models: {m: [g, x]}, labels: {g: type, x: type}} | needs a label of its own
            {methods: [excess]} | needs data.lifeTable
    """)
    void badInputIsRefused(String prognosis, String message) throws IOException {
        Run run = run(prognosis);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
