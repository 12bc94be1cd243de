package org.sojourn.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleDataTest {
    private static final Path DATA = Path.of("report-configs", "data", "finland");

    /** Compared after unpacking, as the packed bytes depend on the system's zlib. */
    @Test
    void theCommittedDataAreWhatTheGeneratorWrites(@TempDir Path folder) throws IOException {
        List<Path> written = RegistryFiles.finland(SyntheticRegistry.FINNISH_AREAS, 1, SyntheticRegistry.DEFAULT_SEED)
                .writeTo(folder);
        assertThat(written).hasSize(9);
        for (Path file : written) {
            assertThat(Arrays.mismatch(content(file), content(DATA.resolve(file.getFileName()))))
                    .as("first difference in %s; run: sojourn simulate %s --force", file.getFileName(), DATA)
                    .isEqualTo(-1);
        }
    }

    private static byte[] content(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return file.toString().endsWith(".gz") ? new GZIPInputStream(in).readAllBytes() : in.readAllBytes();
        }
    }

    @Test
    void soAreTheFrenchData(@TempDir Path folder) throws IOException {
        List<Path> written =
                new France(1, SyntheticRegistry.DEFAULT_SEED).files().writeTo(folder);
        assertThat(written)
                .hasSize(6)
                .allSatisfy(file -> assertThat(file)
                        .hasSameBinaryContentAs(DATA.resolveSibling("france").resolve(file.getFileName())));
    }
}
