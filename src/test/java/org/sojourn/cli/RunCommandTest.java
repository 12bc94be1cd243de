package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole runs, read back as their users would. */
class RunCommandTest {
    @TempDir
    private Path folder;

    private Run run(String configuration, String cases) throws IOException {
        Files.writeString(folder.resolve("cases.csv"), cases);
        return Run.of(Files.writeString(folder.resolve("report.yaml"), configuration), folder.resolve("out"));
    }

    @Test
    void theFinnishReportSaysTheSameInEveryForm() throws IOException {
        Run run = Run.of(Path.of("report-configs/finland.yaml"), folder);
        assertThat(run.exit()).as(run.err()).isZero();
        double observed = run.value("mortality-total-observed", "deaths", "1990");
        assertThat(run.value("mortality-total", "deaths", "A", "1990", "all"))
                .isCloseTo(observed, within(3 * Math.sqrt(observed)));
        assertThat(run.htmlText())
                .contains(
                        "The balance sheet",
                        "Total mortality",
                        "Deaths after age 74",
                        "The counts to expect",
                        "Had this method been used");
        List<String> pages = run.pdfPages("report.pdf");
        assertThat(pages).allSatisfy(page -> assertThat(page).contains("Synthetic data"));
        String rate = String.format(
                Locale.ROOT, "%.1f per 100,000", run.value("mortality-projection", "rate", "A", "all", "2012", "all"));
        String risk =
                String.format(Locale.ROOT, "%.2f", run.value("relative-risks", "estimate", "localised", "1", "50-59"));
        for (String text : List.of(String.join(" ", pages), run.htmlText())) {
            assertThat(text)
                    .contains(
                            "Key findings",
                            "The programme",
                            "Incidence",
                            "Survival and cure",
                            "Other causes of death",
                            "Mortality",
                            "Limits of this evaluation",
                            "Methods as run",
                            "SHA-256")
                    .contains(
                            rate,
                            risk,
                            "First round, invitation year",
                            run.out().lines().findFirst().orElseThrow())
                    .doesNotContain("NaN", "Infinity", "null");
            assertThat(text.substring(0, text.lastIndexOf("SHA-256"))).doesNotContain("age_group", "component 1");
        }
    }

    @Test
    void countsAndAPopulationGiveATrendProjection() throws IOException {
        Run run = run(
                """
                data: {cases: cases.csv, population: cases.csv}
                study: {ages: 50-54, years: 2000-2001}
                incidence: {ageDegree: 0}
                projection: {targetYear: 2002}
                """,
                "year,age,count,person_years\n2000,50-54,100,100000\n2001,50-54,110,100000\n2002,50-54,0,200000\n");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.value("incidence-projection", "cases", "trend", "all", "2002", "all"))
                .isCloseTo(242, within(1e-3));
        assertThat(run.htmlText()).doesNotContain("Survival and cure");
    }

    @Test
    void aModelThatCannotBeFittedGivesExitThreeAndSaysWhy() throws IOException {
        Run run = run(
                "data: {cases: cases.csv}\nstudy: {ages: 50-59, years: 2000-2001}\ncure:\n",
                "year,age,follow_up_months,status\n2000,52,40,alive\n2001,57,30,alive\n");
        assertThat(run.exit()).as(run.err()).isEqualTo(3);
        assertThat(run.htmlText()).contains("patients died of the disease");
    }

    @Test
    void badInputNamesThePlaceAndWritesNothing() throws IOException {
        Run run = run(
                "data: {cases: cases.csv}\nstudy: {ages: 50-59, years: 2000-2001}\ncure:\n",
                "year,age,follow_up_months,status\n2000,52,40,alive\n2001,57,soon,alive\n");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err())
                .contains("cases.csv", "line 3", "follow_up_months", "soon")
                .doesNotContain("\tat ");
        assertThat(run.folder()).doesNotExist();
    }

    @Test
    void usageErrorsGiveExitTwo() {
        assertThat(Run.command(folder).exit()).isEqualTo(2);
        assertThat(Run.command(folder, "run").exit()).isEqualTo(2);
        assertThat(Run.command(folder, "run", "a\0b").err())
                .contains("cannot use the name")
                .doesNotContain("Exception");
    }
}
