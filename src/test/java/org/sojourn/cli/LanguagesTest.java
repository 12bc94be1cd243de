package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
    @TempDir
    private static Path folder;

    private static String starter;

    @BeforeAll
    static void writeSample() throws IOException {
        Run.command(folder, "init", folder.toString());
        starter = Files.readString(folder.resolve("report.yaml")).replaceAll("(?m)^  (title|disease|people): .*\n", "");
    }

    private static Path configuration(String name, String... report) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".yaml"),
                starter.replace(
                        "\nreport:\n", "\nreport:\n  date: 2026-08-01\n  " + String.join("\n  ", report) + "\n"));
    }

    private static Run run(String name, String... report) throws IOException {
        Run run = Run.of(configuration(name, report), folder.resolve(name));
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private static String read(Run run, String file) throws IOException {
        return Files.readString(run.folder().resolve(file));
    }

    @Test
    void frenchChangesTheDocumentsAndNoTable() throws IOException {
        Run english = run("en", "minimumCount: 5", "formats: []");
        Run french = run("fr", "minimumCount: 5", "formats: [html, brief]", "language: fr");
        try (Stream<Path> files = Files.list(english.folder().resolve("tables"))) {
            assertThat(files.toList())
                    .hasSizeGreaterThan(10)
                    .allSatisfy(
                            file -> assertThat(french.folder().resolve("tables").resolve(file.getFileName()))
                                    .hasSameBinaryContentAs(file));
        }
        String tables = "(?s).*\n \"tables\"";
        assertThat(read(french, "results.json").replaceFirst(tables, ""))
                .isEqualTo(read(english, "results.json").replaceFirst(tables, ""));
        assertThat(read(french, "report.html")).contains("lang=\"fr\"").containsPattern(">\\d+\u00A0\\d{3}<");
        assertThat(french.htmlText())
                .contains("Évaluation du dépistage", "Sommaire", "1er août 2026", "95 %")
                .containsPattern(" \\d,\\d\\d ");
        try (PDDocument brief =
                Loader.loadPDF(french.folder().resolve("brief.pdf").toFile())) {
            assertThat(brief.getDocumentCatalog().getLanguage()).isEqualTo("fr");
        }
    }

    @Test
    void aNewLanguageFallsBackToEnglishWithOneNoticeAndStaysText() throws IOException {
        Files.writeString(folder.resolve("de.messages"), """
            \uFEFFrender.contents = Inhalt <script>alert(1)</script>
            text.decimalMark = ,
            text.thousandsSeparator = .
            """);
        Run run = run("de", "formats: [html]", "language: de-AT", "wording: de.messages");
        assertThat(read(run, "report.html"))
                .contains("lang=\"de-AT\"", "Inhalt &lt;script&gt;")
                .doesNotContain("<script>alert");
        assertThat(run.htmlText()).contains("per 100,000").containsOnlyOnce("have no translation and are in English");
        assertThat(Run.command(
                                folder,
                                "wording",
                                "--not-in",
                                folder.resolve("de.messages").toString())
                        .out())
                .contains("render.skip = ")
                .doesNotContain("render.contents = ", "config.");
    }

    /** The digest is sha256sum's. */
    @Test
    void theProvenanceNamesTheWordingFile() throws IOException {
        Files.writeString(folder.resolve("house.messages"), "render.brief = Summary\n");
        assertThat(run("house", "formats: [html]", "wording: house.messages").htmlText())
                .contains("house.messages", "21d2158e78b24893484ffe94694e2498de05ecd6faef6292209a629cdb73f1bf");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "language: de | name a file of sentences as report.wording",
                "language: French! | such as en, fr or de-CH",
                "language: fr; people: jeunes | report.peopleGender: is missing",
                "wording: absent.messages | there is no file",
                "wording: latin.messages | latin.messages, line 2: is not UTF-8",
                "wording: wrong.messages | wrong.messages, line 2, render.breif: is not among"
            })
    void checkNamesWhatIsWrong(String settings, String problem) throws IOException {
        Files.write(
                folder.resolve("latin.messages"), List.of("#", "render.brief = Résumé"), StandardCharsets.ISO_8859_1);
        Files.write(folder.resolve("wrong.messages"), List.of("#", "render.breif = Résumé"));
        Run run = Run.command(
                folder, "check", configuration("wrong", settings.split("; ")).toString());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(problem);
    }
}
