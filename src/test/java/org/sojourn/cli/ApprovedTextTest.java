package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the starter report's words in a file, so that a change of wording shows in a diff. Its numbers are checked elsewhere. */
class ApprovedTextTest {
    private static final Path APPROVED = Path.of("src", "test", "resources", "starter-report.approved.txt");

    @Test
    void theStarterReadsAsApproved(@TempDir Path folder) throws IOException {
        assertThat(Run.command(folder, "init", folder.toString()).exit()).isZero();
        Path configuration = folder.resolve("report.yaml");
        Files.writeString(
                configuration,
                Files.readString(configuration)
                        .replace("\nreport:\n", "\nreport:\n  date: 2026-01-01\n  formats: [html]\n"));
        assertThat(Run.of(configuration, folder.resolve("out")).exit()).isZero();
        String text = Files.readString(folder.resolve("out").resolve("report.html"))
                .replaceAll("(?s)<(style|script|svg|pre|nav)\\b.*?</\\1>", "")
                .replaceAll("\\s+", " ")
                .replaceAll("</(p|li|h\\d|tr|caption|figcaption|dd|title)>", "\n")
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\p{XDigit}{64}|[+−]?\\d[\\d,]*(\\.\\d+)?", "#")
                .lines()
                .map(line -> line.replaceAll("[ \u00a0]+", " ").strip())
                .filter(line -> !line.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n", "", "\n"));
        if (System.getenv("SOJOURN_APPROVE") != null) {
            Files.writeString(APPROVED, text);
        }
        assertThat(text)
                .as("to approve a change, run the tests with SOJOURN_APPROVE=1")
                .isEqualTo(Files.readString(APPROVED));
    }
}
