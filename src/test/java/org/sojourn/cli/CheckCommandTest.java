package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CheckCommandTest {
    @TempDir
    private Path folder;

    private Run check(String cases, String population) throws IOException {
        Files.writeString(folder.resolve("cases.csv"), "year,age,stage,follow_up_months,status\n" + cases);
        Files.writeString(folder.resolve("population.csv"), "year,age,person_years\n" + population);
        Path configuration = Files.writeString(folder.resolve("report.yaml"), """
                data: {cases: cases.csv, population: population.csv}
                study: {ages: 50-51, years: 2000, stages: {early: 1, late: 2}, unknownStage: 9}
                incidence:
                cure:
                """);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = new CommandLine(new CheckCommand())
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(configuration.toString());
        return new Run(exit, out.toString(), err.toString(), folder);
    }

    @Test
    void saysWhatItReadAndWritesNothing() throws IOException {
        Run run = check(
                "2000,50,1,12,alive\n2000,51,1,24,cancer\n2000,51,9,54,alive\n1999,50,2,1,other\n",
                "2000,50,1000\n2000,51,500\n");
        assertThat(run.exit()).isZero();
        // By hand: (12 + 24 + 54) / 3 months, and 3 cases in 1,500 person-years.
        assertThat(run.out())
                .contains(
                        "cases: cases.csv",
                        "4 read, 3 used",
                        "1 row: Outside the study's years",
                        "3, diagnosed in 2000 at ages 50-51",
                        "early 2; late 0; unknown 1",
                        "1.00 to 4.50 years, mean 2.50",
                        "alive 2; cancer 1; other 0",
                        "200.0 per 100,000",
                        "No case has a code of the stage group \"late\"",
                        "Cure model",
                        "No problems found.");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void listsTheProblemsOfEveryFileAtOnce() throws IOException {
        Run run = check("2000,50,7,12,alive\n2000,50,7,12,alive\n2000,51,1,-3,alive\n", "2000,50,1000\n");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).contains("Rows: 3 read").doesNotContain("No problems", "Crude rate");
        assertThat(run.err())
                .contains(
                        "population.csv: lacks rows for age 51",
                        "cases.csv, line 2, column \"stage\"",
                        "1 more row (line 3)",
                        "cases.csv, line 4",
                        "3 problems");
    }
}
