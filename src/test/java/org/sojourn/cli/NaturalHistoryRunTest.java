package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NaturalHistoryRunTest {
    @TempDir
    private Path folder;

    @Test
    void theFrenchReportIsWholeAndLabelledSynthetic() throws IOException {
        Run run = Run.of(Path.of("report-configs/france.yaml"), folder);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.pdfPages("report.pdf"))
                .allSatisfy(page -> assertThat(page).contains("Synthetic data").doesNotContain("NaN"));
        assertThat(run.htmlText())
                .contains("Isère alone", "Every 3 years", "Life table uncorrected", "10% overdiagnosed");
        // Uhry et al. (2011) give a sojourn time of 2.8 years and a relative risk of 0.73.
        assertThat(2.8)
                .isBetween(
                        run.value("natural-history", "lower", "mean_sojourn"),
                        run.value("natural-history", "upper", "mean_sojourn"));
        assertThat(0.73)
                .isBetween(
                        run.value("mortality-relative-risk", "lower", "general", "0"),
                        run.value("mortality-relative-risk", "upper", "general", "0"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,2,screen,,,5,9 | fewer women than the row has cancers",
                "A,1,interval,0.5,1.5,990,2 | overlaps another",
                "A,1,screen,,,1000,7 | second row for its screen",
                "A,1,interval,12,24,990,2 | runs past",
                "A,1,interval,2,1,990,2 | must be later than from",
                "B,1,screen,,,1000,7 | is not under naturalHistory.districts",
                "A,0,screen,,,1000,7 | is not a round"
            })
    void wrongRoundsAreRefusedByLine(String row, String cause) throws IOException {
        Files.writeString(
                folder.resolve("rounds.csv"),
                "district,round,mode,from,to,women,cancers\nA,1,screen,,,1000,8\nA,1,interval,0,1,992,1\n" + row
                        + "\n");
        Run run = Run.of(
                Files.writeString(
                        folder.resolve("report.yaml"),
                        "data: {rounds: rounds.csv}\nnaturalHistory:\n  districts: {A: {interval: 2, ageAtFirstScreen: 55}}\n"),
                folder.resolve("out"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("rounds.csv", "line 4", cause);
    }
}
