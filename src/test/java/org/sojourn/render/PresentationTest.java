package org.sojourn.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.document.Axis;
import org.sojourn.document.Block;
import org.sojourn.document.Brief;
import org.sojourn.document.Cover;
import org.sojourn.document.Document;
import org.sojourn.document.Figure;
import org.sojourn.document.ForestChart;
import org.sojourn.document.Ink;
import org.sojourn.document.Presentation;
import org.sojourn.document.Presentation.Format;
import org.sojourn.document.Provenance;
import org.sojourn.document.Section;
import org.sojourn.text.Text;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;

class PresentationTest {
    /** Ewe, Kazakh and polytonic Greek; Roboto lacks letters of the first and the last. */
    private static final String NAMES = "Eʋegbe Қазақ Ἀθῆναι";

    private static final String MARKDOWN = """
        # Our view

        *Slanted*, **bold**, `code`, [ours](https://example.org/a), [bad](javascript:alert(1)), ![a map](map.png).

        <script>alert(2)</script>

        1. First
        2. Second

        - A point

        > A quotation

            indented
        """;
    private static final Set<Format> DOCUMENTS = Set.of(Format.HTML, Format.PDF, Format.BRIEF);

    @TempDir
    static Path branded;

    @TempDir
    Path folder;

    @BeforeAll
    static void render() throws IOException {
        Renderer.write(document(branding(), 1), branded);
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.pdf", "brief.pdf"})
    void pdfsAreArchival(String name) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        var foundry = Foundries.defaultInstance();
        try (var parser = foundry.createParser(
                        new ByteArrayInputStream(Files.readAllBytes(branded.resolve(name))), PDFAFlavour.PDFA_2_B);
                var validator = foundry.createValidator(PDFAFlavour.PDFA_2_B, false)) {
            var result = validator.validate(parser);
            assertThat(result.getTestAssertions().stream()
                            .map(failure -> failure.getMessage())
                            .distinct())
                    .isEmpty();
            assertThat(result.isCompliant()).isTrue();
        }
    }

    @Test
    void namesPrintWholeInTextChartsAndBookmarks() throws IOException {
        assertThat(String.join(" ", pages(branded.resolve("report.pdf")))).contains("Text " + NAMES, "Row " + NAMES);
        try (PDDocument pdf = Loader.loadPDF(branded.resolve("report.pdf").toFile())) {
            assertThat(pdf.getDocumentCatalog()
                            .getDocumentOutline()
                            .getLastChild()
                            .getTitle())
                    .isEqualTo("1 " + NAMES);
            assertThat(pdf.getPage(1).getMediaBox().getHeight())
                    .as("Letter is 11 inches tall")
                    .isCloseTo(792f, within(0.1f));
        }
        assertThat(Renderer.missingGlyphs(document(Presentation.STANDARD, 1))).containsExactly((int) '中');
    }

    @Test
    void markdownRunsNothingFetchesNothingAndIsNotNumbered() throws IOException {
        assertThat(Files.readString(branded.resolve("report.html")))
                .contains(
                        "<em>Slanted</em>",
                        "href=\"https://example.org/a\"",
                        ", bad, a map.",
                        "&lt;script&gt;alert(2)",
                        ">1.1</span> Ours",
                        "data:image/png")
                .doesNotContain("<script>alert", "javascript:", "map.png", ">1.2<");
        assertThat(String.join(" ", pages(branded.resolve("report.pdf"))))
                .contains("Our view Slanted", "<script>alert(2)", "1.1 Ours");
    }

    @Test
    void aLongBriefShrinksToTwoPagesWithTheNoticeOnBoth() throws IOException {
        Renderer.write(
                document(new Presentation(Set.of(Format.BRIEF), Presentation.Paper.A4, null, null, null), 95), folder);
        assertThat(folder.resolve("report.pdf")).doesNotExist();
        List<String> pages = pages(folder.resolve("brief.pdf"));
        assertThat(pages).hasSize(2).allMatch(page -> page.contains("Synthetic data"));
        assertThat(String.join(" ", pages)).contains("Point 94", "Ratios").doesNotContain("Figure 1", "Contents");
    }

    @Test
    void bytesDoNotDependOnLocaleTimeZoneOrFolder() throws IOException {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            for (String language : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
                for (Path file : Renderer.write(document(branding(), 1), folder)) {
                    assertThat(Files.mismatch(file, branded.resolve(folder.relativize(file))))
                            .as(language + " " + file)
                            .isEqualTo(-1);
                }
            }
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void oneTemplateCanBeReplaced() throws IOException {
        Renderer.write(replacing("web.html", "<p th:text=\"${report.date}\"></p>"), folder.resolve("out"));
        assertThat(folder.resolve("out/report.html")).hasContent("<p>2 March 2026</p>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "web.html|<p th:text='${reprot}'></p>|web.html, line 2|reprot",
                "web.html|<p th:text='${report.tilte}'></p>|web.html, line 2|tilte",
                "web.html|<p th:insert='~{../other.html}'></p>|web.html, line 2|no template named",
                "print.css|p { color: [(${acent})]; }|print.css, line 2|acent",
                "brief.html|<p><b></p>|brief.html, line 2|well-formed",
                "cover.html|<p/>|cover.html|no template has this name"
            })
    void aBrokenReplacementIsNamedAndNothingIsWritten(String name, String text, String place, String cause)
            throws IOException {
        Document document = replacing(name, "\n" + text);
        assertThatThrownBy(() -> Renderer.write(document, folder.resolve("out")))
                .isInstanceOf(TemplateException.class)
                .hasMessageContainingAll(place, cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void theIndexLinksOnlyTheFormatsWritten() throws IOException {
        Presentation pdfOnly = new Presentation(Set.of(Format.PDF), Presentation.Paper.A4, null, null, null);
        Renderer.writeIndex(
                folder,
                List.of(new IndexEntry("a #1", document(branding(), 1)), new IndexEntry("b", document(pdfOnly, 1))));
        assertThat(Files.readString(folder.resolve("index.html")))
                .contains(
                        "\"a%20%231/report.html\"",
                        "\"a%20%231/brief.pdf\"",
                        "\"b/report.pdf\"",
                        "Screening &amp; care",
                        "2 March 2026",
                        "Synthetic data")
                .doesNotContain("b/report.html");
    }

    private Document replacing(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        return document(new Presentation(DOCUMENTS, Presentation.Paper.A4, null, null, folder), 1);
    }

    private static Presentation branding() throws IOException {
        BufferedImage picture = new BufferedImage(120, 40, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < 120 * 40; i++) {
            picture.setRGB(i % 120, i / 120, (2 * (i % 120)) << 24 | 0x2060A0);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(picture, "png", png);
        return new Presentation(
                DOCUMENTS,
                Presentation.Paper.LETTER,
                0xFF8800,
                new Presentation.Logo(png.toByteArray(), "image/png", 120, 40, false),
                null);
    }

    private static Document document(Presentation presentation, int points) {
        Figure figure = new Figure(
                "ratios",
                "Ratios",
                "",
                "",
                new ForestChart(
                        new Axis(Text.verbatim("Ratio"), Axis.Scale.RATIO),
                        true,
                        List.of(Text.verbatim("")),
                        List.of(new ForestChart.Row(
                                Text.EMPTY,
                                Text.verbatim("Row " + NAMES),
                                Ink.MODEL,
                                List.of(new ForestChart.Entry(1, 0.5, 2))))));
        Block list = new Block.Bullets(
                IntStream.range(0, points).mapToObj(i -> "Point " + i).toList());
        return new Document(
                new Cover("Screening & care", "A subtitle", "Registry", LocalDate.of(2026, 3, 2), "Synthetic data"),
                List.of(new Section(
                        "only",
                        NAMES,
                        false,
                        List.of(
                                new Block.Markdown(MARKDOWN),
                                new Block.Heading("Ours"),
                                new Block.Paragraph("Text " + NAMES + " 中"),
                                figure))),
                new Brief(List.of(new Section("answer", "The answer", false, List.of(figure, list)))),
                List.of(),
                List.of(),
                new Provenance("1", 1, 0.95, "", List.of()),
                presentation);
    }

    private static List<String> pages(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            stripper.setPageEnd("\f");
            return Stream.of(stripper.getText(pdf).split("\f"))
                    .map(page -> page.replaceAll("\\s+", " "))
                    .toList();
        }
    }
}
