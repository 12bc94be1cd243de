package org.sojourn.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replaces a report on imitations of Windows and macOS, whose moves can be refused. */
class FileSwapTest {
    private static final Map<String, String> OLD =
            set("old", "report.pdf", "tables.xlsx", "tables/a.csv", "figures/stale.svg", "units/north.pdf");
    private static final Map<String, String> NEW =
            set("new", "brief.pdf", "report.pdf", "tables.xlsx", "tables/a.csv", "units/north.pdf");

    /** Five out, five in, and two of the list. */
    private static final int MOVES = 12;

    static Stream<Configuration> desktops() {
        return Stream.of(Configuration.windows(), Configuration.osX());
    }

    private static Map<String, String> set(String content, String... names) {
        Map<String, String> files = new TreeMap<>();
        Stream.of(names).forEach(name -> files.put(name, content));
        return files;
    }

    private static Path lastYears(Configuration desktop) throws IOException {
        Path folder = Jimfs.newFileSystem(desktop).getPath("Dépistage 2025").toAbsolutePath();
        write(folder, OLD, (from, to) -> false);
        return folder;
    }

    private static void write(Path folder, Map<String, String> files, BiPredicate<Path, Path> refused)
            throws IOException {
        write(folder, files, refused, () -> {});
    }

    private static void write(Path folder, Map<String, String> files, BiPredicate<Path, Path> refused, Runnable before)
            throws IOException {
        Map<String, byte[]> bytes = new TreeMap<>();
        files.forEach((name, content) -> bytes.put(name, content.getBytes(StandardCharsets.UTF_8)));
        OutputFolder.write(folder, "report", bytes, (from, to) -> {
            before.run();
            if (refused.test(from, to)) {
                throw new FileSystemException(from.toString(), to.toString(), "being used by another process");
            }
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        });
    }

    private static BiPredicate<Path, Path> open(Path folder, String... names) {
        List<Path> held = Stream.of(names).map(folder::resolve).toList();
        return (from, to) -> held.contains(from) || (held.contains(to) && Files.exists(to));
    }

    private static Map<String, String> visible(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        files.keySet().removeIf(name -> name.startsWith("."));
        return files;
    }

    @ParameterizedTest
    @MethodSource("desktops")
    void openFilesAreNamedAndTheOldSetStays(Configuration desktop) throws IOException {
        Path folder = lastYears(desktop);
        assertThatThrownBy(() -> write(folder, NEW, open(folder, "tables.xlsx", "figures/stale.svg")))
                .hasMessageContainingAll(
                        folder.resolve("tables.xlsx").toString(),
                        folder.resolve("figures/stale.svg").toString(),
                        "close them",
                        "Nothing was changed");
        assertThat(visible(folder)).isEqualTo(OLD);
        assertThat(folder.resolve(".sojourn-report-previous")).doesNotExist();
        write(folder, NEW, open(folder));
        assertThat(visible(folder)).isEqualTo(NEW);
        assertThat(folder.resolve(".sojourn-report-previous")).doesNotExist();
    }

    @Test
    void aFileHeldForAMomentIsWaitedFor() throws IOException {
        Path folder = lastYears(Configuration.windows());
        AtomicInteger moves = new AtomicInteger();
        write(folder, NEW, (from, to) -> moves.incrementAndGet() == 2);
        assertThat(visible(folder)).isEqualTo(NEW);
    }

    @Test
    void aFailureAtAnyMoveBringsTheOldSetBack() throws IOException {
        for (int step = 1; step <= MOVES; step++) {
            Path folder = lastYears(Configuration.windows());
            int first = step;
            AtomicInteger moves = new AtomicInteger();
            assertThatThrownBy(() -> write(
                            folder, NEW, (from, to) -> moves.incrementAndGet() >= first && moves.get() < first + 4))
                    .hasMessageContaining("Nothing was changed");
            assertThat(visible(folder)).isEqualTo(OLD);
        }
    }

    @Test
    void aRunKilledAtAnyMoveMixesNothingAndIsUndoneByTheNext() throws IOException {
        for (int step = 1; step <= MOVES; step++) {
            Path folder = lastYears(Configuration.windows());
            AtomicInteger left = new AtomicInteger(step);
            assertThatThrownBy(() -> write(folder, NEW, open(folder), () -> {
                        if (left.decrementAndGet() == 0) {
                            throw new IllegalStateException("killed");
                        }
                    }))
                    .hasMessage("killed");
            assertThat(visible(folder).values().stream().distinct()).hasSizeLessThan(2);
            new FileSwap(folder, "report", (from, to) -> Files.move(from, to, StandardCopyOption.REPLACE_EXISTING))
                    .recover();
            assertThat(visible(folder)).isEqualTo(OLD);
        }
    }

    @Test
    void aFailedRollBackKeepsTheOldSetAsideAndSaysWhere() throws IOException {
        Path folder = lastYears(Configuration.windows());
        Path aside = folder.resolve(".sojourn-report-previous");
        // The last file cannot come in, and by then a viewer has opened the first.
        BiPredicate<Path, Path> stuck =
                open(folder, "brief.pdf").or((from, to) -> to.equals(folder.resolve("units/north.pdf")));
        assertThatThrownBy(() -> write(folder, NEW, stuck))
                .hasMessageContainingAll("brief.pdf", "do not publish", aside.toString());
        assertThat(visible(folder).values()).containsOnly("new");
        assertThat(visible(aside)).isEqualTo(OLD);

        assertThatThrownBy(() -> write(folder, NEW, open(folder, "brief.pdf"))).hasMessageContaining("do not publish");
        assertThat(visible(aside)).isEqualTo(OLD);
        write(folder, NEW, open(folder));
        assertThat(visible(folder)).isEqualTo(NEW);
    }

    @ParameterizedTest
    @MethodSource("desktops")
    void aUsersFileThatDiffersOnlyInCaseIsNotReplaced(Configuration desktop) throws IOException {
        Path folder = lastYears(desktop);
        Files.writeString(folder.resolve("Brief.PDF"), "mine");
        assertThatThrownBy(() -> write(folder, NEW, open(folder))).hasMessageContaining("is in the way");
        assertThat(visible(folder)).containsAllEntriesOf(OLD).containsEntry("Brief.PDF", "mine");
    }
}
