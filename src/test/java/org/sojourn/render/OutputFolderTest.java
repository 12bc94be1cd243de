package org.sojourn.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    private Path folder;

    private static Map<String, byte[]> files(String content, String... names) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        Stream.of(names).forEach(name -> files.put(name, content.getBytes(StandardCharsets.UTF_8)));
        return files;
    }

    @Test
    void aNewRunRemovesItsOwnStaleFilesAndNoOthers() throws IOException {
        OutputFolder.write(folder, "report", files("old", "report.html", "tables/stale.csv"));
        Files.writeString(folder.resolve("tables/mine.csv"), "mine");
        OutputFolder.write(folder, "report", files("new", "report.html"));
        assertThat(folder.resolve("report.html")).hasContent("new");
        assertThat(folder.resolve("tables/stale.csv")).doesNotExist();
        assertThat(folder.resolve("tables/mine.csv")).hasContent("mine");
    }

    @Test
    void aUsersFileOfTheSameNameStopsTheRun() throws IOException {
        OutputFolder.write(folder, "report", files("old", "report.html"));
        Files.writeString(folder.resolve("report.pdf"), "mine");
        assertThatThrownBy(() -> OutputFolder.write(folder, "report", files("new", "report.html", "report.pdf")))
                .hasMessageContaining("report.pdf is in the way");
        assertThat(folder.resolve("report.html")).hasContent("old");
        assertThat(folder.resolve("report.pdf")).hasContent("mine");
    }

    @Test
    void aFailureWhileWritingLeavesTheLastReportWhole() throws IOException {
        OutputFolder.write(folder, "report", files("old", "report.html"));
        assertThatThrownBy(() ->
                        OutputFolder.write(folder, "report", files("new", "report.html", "x".repeat(300) + ".csv")))
                .isInstanceOf(IOException.class);
        assertThat(folder.resolve("report.html")).hasContent("old");
        assertThat(folder.resolve(".sojourn-drafts")).doesNotExist();
    }

    @Test
    void theListCannotReachOutsideTheFolder() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Path other = Files.writeString(folder.resolve("other.csv"), "mine");
        Files.writeString(out.resolve(".sojourn-report-files"), "../other.csv\n" + other + "\n");
        OutputFolder.write(out, "report", files("new", "report.html"));
        assertThat(other).hasContent("mine");
    }

    @Test
    void runsAtOnceDoNotMix() throws Exception {
        List<Thread> runs = IntStream.range(0, 6)
                .mapToObj(run -> new Thread(() -> {
                    try {
                        OutputFolder.write(
                                folder,
                                "report",
                                files("run " + run, "report.html", "results.json", "tables/only-" + run + ".csv"));
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                }))
                .toList();
        runs.forEach(Thread::start);
        for (Thread run : runs) {
            run.join();
        }
        String winner = Files.readString(folder.resolve("report.html"));
        assertThat(folder.resolve("results.json")).hasContent(winner);
        assertThat(folder.resolve("tables").toFile().list()).containsExactly("only-" + winner.substring(4) + ".csv");
    }
}
