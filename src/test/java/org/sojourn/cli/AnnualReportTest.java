package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The European example's first and last sections, without its models. */
class AnnualReportTest {
    private static final Path EXAMPLES = Path.of("report-configs").toAbsolutePath();

    @Test
    void aFurtherYearUnderWhereLeavesTheIndicatorsComparable(@TempDir Path folder) throws IOException {
        String example = Files.readString(EXAMPLES.resolve("europe.yaml"))
                .replaceFirst("(?s)observedEffect:.*", "")
                .replaceFirst("(?s)study:.*?(?=performance:)", "")
                .replaceAll("(?m)^  (cases|population|invitations|lifeTable|by|deprivation):.*\n", "")
                .replace("report:\n", "report:\n  formats: [html]\n")
                .replace(": data/europe", ": " + EXAMPLES.resolve("data/europe"));
        Run run = Run.of(Files.writeString(folder.resolve("report.yaml"), example), folder.resolve("out"));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.table("headline-changes"))
                .extracting(row -> row.getField("headline"))
                .anyMatch(name -> name.contains("participation") && name.contains("2023"));
        assertThat(run.htmlText()).contains("Invented for this example").doesNotContain("where has changed");
    }
}
