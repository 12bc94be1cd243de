package org.sojourn.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.BadInputException;
import org.sojourn.Sojourn;

/** Paths on imitations of each desktop's file system. */
class WrittenPathTest {
    static Stream<Configuration> desktops() {
        return Stream.of(Configuration.windows(), Configuration.osX(), Configuration.unix());
    }

    private static Path study(Configuration desktop, String file) throws IOException {
        Path folder = Jimfs.newFileSystem(desktop).getPath("My study").toAbsolutePath();
        Files.writeString(Files.createDirectories(folder.resolve("data")).resolve(file), "cases");
        return folder.resolve("report.yaml");
    }

    private static String problems(Path configuration, String files) throws IOException {
        Files.writeString(configuration, "data:\n  cases:\n    file: " + files + "\n");
        try {
            return String.join("\n", Sojourn.load(configuration).check().problems());
        } catch (BadInputException bad) {
            return String.join("\n", bad.problems());
        }
    }

    @ParameterizedTest
    @MethodSource("desktops")
    void eitherSlashAndEitherFormOfAnAccentFindTheFile(Configuration desktop) throws IOException {
        for (String stored : new String[] {"d\u00e9c\u00e8s.csv", "de\u0301ce\u0300s.csv"}) {
            Path configuration = study(desktop, stored);
            for (String written : new String[] {"data\\d\u00e9c\u00e8s.csv", "data/de\u0301ce\u0300s.csv"}) {
                assertThat(Files.readString(WrittenPath.resolve(configuration, written)))
                        .isEqualTo("cases");
            }
        }
    }

    @Test
    void aDriveLetterWorksOnWindowsAndIsExplainedElsewhere() throws IOException {
        Path windows = study(Configuration.windows(), "cases.csv");
        assertThat(Files.readString(WrittenPath.resolve(windows, "C:\\work\\My study\\data\\cases.csv")))
                .isEqualTo("cases");
        assertThat(problems(study(Configuration.osX(), "cases.csv"), "C:\\data\\cases.csv"))
                .contains("names a Windows drive");
    }

    @ParameterizedTest
    @MethodSource("desktops")
    void aBackslashInDoubleQuotesIsExplained(Configuration desktop) throws IOException {
        assertThat(problems(study(desktop, "new.csv"), "\"data\\new.csv\"")).contains("Use single quotes");
    }

    @Test
    void aWildcardIsNoPathOnWindows() throws IOException {
        assertThat(problems(study(Configuration.windows(), "cases.csv"), "data/*.csv"))
                .contains("is not a path");
    }

    @Test
    void oneFileIsNotCountedTwiceUnderTwoSpellings() throws IOException {
        String both = "[data/cases.csv, data/Cases.csv]";
        assertThat(problems(study(Configuration.osX(), "cases.csv"), both)).contains("twice");
        assertThat(problems(study(Configuration.windows(), "cases.csv"), both)).contains("twice");
        assertThat(problems(study(Configuration.unix(), "cases.csv"), both)).doesNotContain("twice");
    }
}
