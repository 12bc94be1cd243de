package org.sojourn.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.evaluation.Analyses;

/** Keeps the published schema and the manual's tables in step with the declared keys. */
class GeneratedDocsTest {
    private static final boolean APPROVE =
            Boolean.getBoolean("sojourn.approve") || "1".equals(System.getenv("SOJOURN_APPROVE"));

    private final Shape configuration = ConfigurationReader.shape(Analyses.vocabulary());

    @Test
    void theSchemaIsCurrent() throws IOException {
        assertHolds(Path.of("docs/configuration.schema.json"), SchemaWriter.write(configuration));
    }

    @Test
    void theTablesAreCurrentAndHoldEveryKey() throws IOException {
        KeyTables tables = new KeyTables(configuration);
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                assertHolds(page, tables.fill(read(page)));
            }
        }
        assertThat(tables.missing())
                .as("keys in no table; name them in a <!-- keys: ... --> comment under docs, as KeyTables describes")
                .isEmpty();
    }

    private static String read(Path file) throws IOException {
        return Files.readString(file).replace("\r\n", "\n");
    }

    private static void assertHolds(Path file, String generated) throws IOException {
        if (APPROVE && !read(file).equals(generated)) {
            Files.writeString(file, generated);
        }
        assertThat(read(file))
                .withFailMessage(
                        "%s is stale. Rewrite it with: mvn test -Dtest=GeneratedDocsTest -Dsojourn.approve=true", file)
                .isEqualTo(generated);
    }
}
