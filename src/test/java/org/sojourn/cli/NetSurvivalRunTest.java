package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs on 100 patients, of whom the life table expects 1% to die each year. */
class NetSurvivalRunTest {
    private static final String BOTH_FILES = "{cases: cases.csv, lifeTable: life.csv}";

    @TempDir
    Path folder;

    private Run run(String data, int minimumCount, String section) throws IOException {
        Files.writeString(
                folder.resolve("cases.csv"),
                "year,age,follow_up_months,status,clinic\n"
                        + "2000,50,60,alive,north\n".repeat(38)
                        + "2000,50,6,dead,north\n".repeat(10)
                        + "2000,50,18,dead,north\n".repeat(2)
                        + "2000,60,60,alive,\n".repeat(40)
                        + "2000,60,30,dead,\n".repeat(10));
        StringBuilder life = new StringBuilder("year,age,rate\n");
        for (int cell = 0; cell < 6 * 30; cell++) {
            life.append(2000 + cell / 30).append(',').append(45 + cell % 30).append(",0.01\n");
        }
        Files.writeString(folder.resolve("life.csv"), life);
        Files.writeString(folder.resolve("report.yaml"), """
                report: {formats: [html], minimumCount: %d}
                data: %s
                study: {ages: 50-69, years: 2000-2000}
                netSurvival: %s
                """.formatted(minimumCount, data, section));
        return Run.of(folder.resolve("report.yaml"), folder.resolve("out"));
    }

    private static double estimate(Run run, String by, String level, String ages, int years) throws IOException {
        return run.value("net-survival", "estimate", "cohort", "2000", "all", by, level, ages, "" + years);
    }

    @Test
    void theSectionExplainsItsNumbers() throws IOException {
        Run run = run(BOTH_FILES, 0, "{years: [1, 10], by: clinic, periods: [1990, 2003]}");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(estimate(run, "all", "all", "all", 1)).isCloseTo(Math.exp(0.01 - 0.1), within(1e-9));
        assertThat(estimate(run, "clinic", "unknown", "all", 1)).isCloseTo(Math.exp(0.01), within(1e-9));
        assertThat(estimate(run, "all", "all", "standardised", 1))
                .isCloseTo(Math.exp(0.01) * (12 * Math.exp(-0.2) + 52) / 64, within(1e-9));
        assertThat(estimate(run, "all", "all", "all", 10)).isNaN();
        assertThat(run.htmlText())
                .contains(
                        "1-year net survival was 91.4%",
                        "lead time",
                        "not cut off at 100%",
                        "the 3 age classes were pooled into 2",
                        "loses its classes 0–44 and 75+",
                        "Nobody was followed in 1990",
                        "cannot be estimated for the period 2003")
                .doesNotContain("NaN");
    }

    @Test
    void ownWeightsAreRescaled() throws IOException {
        Run run = run(BOTH_FILES, 0, "{standard: {55+: 1, 0-54: 3}}");
        assertThat(estimate(run, "all", "all", "standardised", 1))
                .isCloseTo(Math.exp(0.01) * (3 * Math.exp(-0.2) + 1) / 4, within(1e-9));
    }

    @Test
    void aStepOfTwoDeathsIsHidden() throws IOException {
        Run run = run(BOTH_FILES, 5, "{years: [1, 2, 3]}");
        assertThat(estimate(run, "all", "all", "all", 1)).isPositive();
        assertThat(estimate(run, "all", "all", "all", 2)).isNaN();
        assertThat(estimate(run, "all", "all", "standardised", 2)).isNaN();
        assertThat(estimate(run, "all", "all", "all", 3)).isPositive();
        assertThat(run.htmlText()).contains("Points that would give away");
    }

    @Test
    void aLifeTableIsNeeded() throws IOException {
        Run run = run("{cases: cases.csv}", 0, "{}");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("netSurvival", "data.lifeTable");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {standard: {50-59: 1, 65+: 1}} | no weight for age 60
            {standard: {50-60: 1, 60+: 1}} | overlaps
            {standard: {young: 1}}         | not a range of ages
            {standard: {50+: 0}}           | a weight above 0
            {standard: icss4}              | icss1
            {cohorts: 1980-1984}           | outside study.years
            {years: [0.5]}                 | netSurvival.years
            {by: stage}                    | always given
            {by: hospital}                 | hospital
            """)
    void mistakesAreNamed(String section, String message) throws IOException {
        Run run = run(BOTH_FILES, 0, section);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
