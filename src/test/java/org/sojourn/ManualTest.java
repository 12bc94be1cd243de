package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.cli.Run;

/** Keeps the manual true. */
class ManualTest {
    @TempDir
    private Path folder;

    private static List<String> found(String text, String pattern) {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> blocks(String page, String language) throws IOException {
        return found(Files.readString(Path.of("docs", page)), "```" + language + "\n(.*?)```");
    }

    @Test
    void theJavaExampleCompilesAndWritesAReport() throws Exception {
        Path source = Files.writeString(
                folder.resolve("Annual.java"), blocks("java-api.md", "java").get(0));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()))
                .isZero();
        assertThat(Run.command(folder, "init", folder.toString()).exit()).isZero();
        // Under the plain C locale, Java cannot name a file with accents.
        Path out = folder.resolve(
                "UTF-8".equals(System.getProperty("sun.jnu.encoding")) ? "Hämeen syöpä" : "annual report");
        String[] arguments = {folder.resolve("report.yaml").toString(), out.toString()};
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Annual").getMethod("main", String[].class).invoke(null, (Object) arguments);
        }
        assertThat(out.resolve("report.pdf")).isNotEmptyFile();
    }

    @Test
    void eachStepOfTheTutorialRunsOnTheSampleData() throws IOException {
        assertThat(Run.command(folder, "init", folder.toString()).exit()).isZero();
        List<String> steps = blocks("tutorial.md", "yaml");
        assertThat(steps).hasSizeGreaterThan(2);
        for (int last = 1; last <= steps.size(); last++) {
            Path configuration =
                    Files.writeString(folder.resolve("step.yaml"), String.join("", steps.subList(0, last)));
            assertThat(Sojourn.load(configuration).evaluate().failures())
                    .as("step %d", last)
                    .isEmpty();
        }
    }

    @Test
    void everyLinkLeadsToAFileAndHeading() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
        }
        for (Path page : pages) {
            for (String link : found(Files.readString(page), "\\]\\((?!https?:)([^)\\s]+)\\)")) {
                String[] parts = link.split("#");
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                assertThat(target).as("%s in %s", link, page).exists();
                if (parts.length > 1) {
                    assertThat(anchors(target)).as("%s in %s", link, page).contains(parts[1]);
                }
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return found(Files.readString(page), "\n#+ ([^\n]+)").stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void everyLibraryInTheJarHasItsLicenceListed() throws IOException {
        String pom = Files.readString(Path.of("pom.xml"));
        List<String> libraries =
                found(pom.substring(0, pom.indexOf("<build>")), "<dependency>(.*?)</dependency>").stream()
                        .filter(library -> !library.contains("<scope>test"))
                        .map(library -> found(library, "<artifactId>(.*?)<").get(0))
                        .toList();
        assertThat(Files.readString(Path.of("docs", "licences.md")).toLowerCase(Locale.ROOT))
                .contains(libraries);
    }
}
