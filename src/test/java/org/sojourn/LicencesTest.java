package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the notices that go into the jar against Maven's list of the libraries that do. */
class LicencesTest {
    private static final Pattern LIBRARY = Pattern.compile("[\\w.-]+:([\\w.-]+):jar:");

    @Test
    void everyShippedLibraryHasItsLicence() throws IOException, URISyntaxException {
        Path classes = Path.of(Sojourn.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        assumeTrue(classes.toString().endsWith("classes"), "Only Maven gathers the notices");
        Path notices = classes.resolve("META-INF/licences");
        List<String> libraries = LIBRARY.matcher(Files.readString(Path.of("target", "libraries.txt")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(libraries).contains("picocli", "openpdf", "flatlaf-fonts-roboto");
        List<String> licensed;
        try (Stream<Path> files = Files.walk(notices)) {
            licensed = files.filter(file -> file.getFileName().toString().contains("LICENSE"))
                    .filter(file -> file.toFile().length() > 0)
                    .map(file -> notices.relativize(file).getName(0).toString())
                    .toList();
        }
        List<String> listed = Files.readAllLines(notices.resolve("README.txt")).stream()
                .map(line -> line.split(" +"))
                .filter(words -> words.length == 3 && Files.isRegularFile(notices.resolve(words[1])))
                .map(words -> words[0])
                .toList();
        assertThat(libraries.stream().filter(name -> !licensed.contains(name) && !listed.contains(name)))
                .as("libraries without a licence; see docs/licences.md")
                .isEmpty();
    }
}
