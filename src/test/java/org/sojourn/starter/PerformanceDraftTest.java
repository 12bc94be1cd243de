package org.sojourn.starter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.cli.Run;

/** All data here are synthetic. */
class PerformanceDraftTest {
    @TempDir
    Path folder;

    @Test
    void countsNeedOnlyThePresetAndTheOrderOfDeprivation() throws IOException {
        Starter draft = draft(table(
                "counts.csv",
                "Health board,Year,IMD,Invitations,Number tested",
                12,
                row -> "B" + row % 2 + "," + (2020 + row / 6) + "," + (1 + row % 3) + ",200," + (100 + row)));
        assertThat(draft.questions()).isEqualTo(2);
        assertThat(draft.text()).doesNotContain("study:", "cases:");
        Run run = run(draft, "preset: bowel", "IMD: [3, 2, 1]");
        // Rows 6, 8 and 10 are B0's in 2021.
        assertThat(run.value("performance", "estimate", "participation", "2021", "B0", "all", "all"))
                .isEqualTo((106 + 108 + 110) / 600.0);
    }

    @Test
    void theCodesOfInvitationsAreAskedAndTheEligibleAreJoined() throws IOException {
        List<String> results = List.of("absent", "clear", "clear", "recalled");
        Starter draft = draft(
                table("due.csv", "centre,year,target_population", 2, row -> "C" + row + ",2020,50"),
                table(
                        "rows.csv",
                        "centre,year,age_at_invitation,result,assessed,cancer",
                        80,
                        row -> "C" + row / 40 + ",2020," + (50 + row % 20) + "," + results.get(row % 4) + ","
                                + (row % 4 == 3 ? "yes," : "no,") + (row == 3 ? 1 : 2)));
        assertThat(draft.text().replaceAll("\n *#", ""))
                .contains("Found: absent, clear, recalled.", "assessed: assessed", "50-54", "65-69");
        Run run = run(
                draft,
                "preset: breast",
                "invited: {}",
                "screened: {result: {not: absent}}",
                "positive: {result: recalled}",
                "cancers: {cancer: 1}");
        assertThat(run.value("performance", "estimate", "coverage", "2020", "all", "all", "all"))
                .isEqualTo(60 / 100.0);
        assertThat(run.value("performance", "estimate", "predictive_value", "2020", "C0", "all", "all"))
                .isEqualTo(1 / 10.0);
    }

    @Test
    void rowsThatMayOverlapAndAWholePopulationAreNotTakenOnTrust() throws IOException {
        Starter draft = draft(
                table(
                        "counts.csv",
                        "area,kind,invited,screened",
                        3,
                        row -> row + (row == 0 ? ",nation" : ",town") + ",90,50"),
                table("people.csv", "area,population", 3, row -> row + ",9000"));
        assertThat(draft.text()).contains("kind: @ANSWER", "eligible: @ANSWER").doesNotContain("person_years");
    }

    @Test
    void casesThatSayWhoWasScreenedStayCases() throws IOException {
        Starter draft = draft(table(
                "cases.csv",
                "age,diagnosis_date,exit_date,status,invited,screened",
                30,
                row -> (50 + row) + ",2001-02-03,2005-04-05,cancer,yes," + (row % 2 == 0 ? "yes" : "no")));
        assertThat(draft.text()).contains("cases:").doesNotContain("performance:");
    }

    private Path table(String name, String header, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private Starter draft(Path... files) throws IOException {
        return Starter.from(List.of(files), folder);
    }

    private Run run(Starter draft, String... answers) throws IOException {
        assertThat(draft.questions()).isEqualTo(answers.length);
        String text = draft.text().replace("report:\n", "report:\n  formats: []\n");
        for (String answer : answers) {
            text = text.replace(answer.substring(0, answer.indexOf(':')) + ": @ANSWER", answer);
        }
        Run run = Run.of(Files.writeString(folder.resolve("report.yaml"), text), folder.resolve("out"));
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }
}
