package org.sojourn.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.evaluation.Plan;

/** A configuration as Windows and web pages leave it. */
class ConfigurationTextTest {
    private static final String TEXT =
            "version: 1.0\nreport: {title: Ähtäri}\ndata:\n  mortality: deaths.csv\nmortalityChange:\n";

    @TempDir
    Path folder;

    private Configuration read(String text, Charset encoding) throws IOException {
        return Plan.read(Files.write(folder.resolve("report.yaml"), text.getBytes(encoding)))
                .configuration();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aMarkTellsTheEncoding(String encoding) throws IOException {
        assertThat(read("\ufeff" + TEXT, Charset.forName(encoding)).report().title())
                .isEqualTo("Ähtäri");
    }

    @Test
    void whatCannotBeSeenIsNamedWithItsLine() {
        assertThatThrownBy(() -> read(TEXT, StandardCharsets.ISO_8859_1)).hasMessageContaining("line 2: is not UTF-8");
        assertThatThrownBy(() -> read(TEXT.replace("y: ", "y:\u00a0"), StandardCharsets.UTF_8))
                .hasMessageContainingAll("line 4", "no-break space");
    }
}
