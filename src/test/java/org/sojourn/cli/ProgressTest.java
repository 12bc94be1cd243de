package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgressTest {
    private static final String EXAMPLE =
            Path.of("report-configs", "new-zealand.yaml").toString();

    @TempDir
    private Path folder;

    private static String twoSteps(boolean terminal, boolean timed) {
        StringWriter log = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (Progress progress = new Progress(new PrintWriter(log), terminal, timed, clock::get)) {
            progress.accept("Reading");
            clock.set(1_500_000_000L);
            progress.accept("Fit");
            clock.set(1_700_000_000L);
        }
        return log.toString();
    }

    @Test
    void aLogGetsPlainLines() {
        assertThat(twoSteps(false, false).lines()).containsExactly("Reading", "Fit");
        assertThat(twoSteps(false, true).lines()).containsExactly("Reading", "  took 1.5 s", "Fit", "  took 0.2 s");
    }

    @Test
    void aTerminalGetsOneLineThatIsWipedAtTheEnd() {
        assertThat(twoSteps(true, false))
                .startsWith("\rReading... 0.0 s")
                .contains("\r" + " ".repeat("Reading... 0.0 s".length()) + "\r\rFit... 0.0 s")
                .endsWith("\r" + " ".repeat("Fit... 0.0 s".length()) + "\r")
                .doesNotContain("\n");
    }

    @Test
    void quietWritesTheReportAndSaysOnlyWhatIsWrong() {
        Run run = Run.command(folder, "run", "--quiet", EXAMPLE, "--out", folder.toString());
        assertThat(folder.resolve("report.pdf")).exists();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).doesNotContain("Reading", "Notice:");
        assertThat(Run.command(folder, "run", "--quiet", "absent.yaml").err()).startsWith("Error: absent.yaml");
    }

    @Test
    void verboseTimesEachStepAndListsEveryFile() {
        Run run = Run.command(folder, "run", "--verbose", EXAMPLE, "--out", folder.toString());
        assertThat(run.err()).containsSubsequence("Reading the data", "took", "Writing the documents", "took");
        assertThat(run.out()).contains("prevented-fractions.csv");
        assertThat(Run.command(folder, "run", "-q", "-v", EXAMPLE).exit()).isEqualTo(2);
    }

    @Test
    void theVersionAndTheCompletionScriptArePrinted() {
        assertThat(Run.command(folder, "--version").out().strip()).matches("Sojourn \\d+\\.\\d+\\.\\d+");
        assertThat(Run.command(folder, "completion").out()).contains("complete -F", "simulate", "--quiet");
    }
}
