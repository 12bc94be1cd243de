package org.sojourn.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.document.DataTable;
import org.sojourn.document.Document;
import org.sojourn.document.Presentation;

class RendererTest {
    private static final String CSV =
            "stage,cases,rate\n\"Åland, \"\"all\"\" #1\",12000000,0.30000000000000004\nall,-3,\n";

    @TempDir
    static Path folder;

    private static List<Path> written;
    private static String html;
    private static PDDocument pdf;
    private static List<String> pages;

    @BeforeAll
    static void render() throws IOException {
        written = Renderer.write(SampleReport.document(), folder);
        html = Files.readString(folder.resolve("report.html"));
        pdf = Loader.loadPDF(folder.resolve("report.pdf").toFile());
        pages = new ArrayList<>();
        PDFTextStripper stripper = new PDFTextStripper();
        stripper.setSortByPosition(true);
        for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
            stripper.setStartPage(page);
            stripper.setEndPage(page);
            pages.add(stripper.getText(pdf).replaceAll("\\s+", " "));
        }
    }

    @AfterAll
    static void close() throws IOException {
        pdf.close();
    }

    @Test
    void returnsTheFilesItWrote() {
        assertThat(written)
                .filteredOn(file -> file.startsWith(folder.resolve("figures")))
                .as("seven figures, as SVG and PNG")
                .hasSize(14);
        assertThat(written)
                .filteredOn(file -> !file.startsWith(folder.resolve("figures")))
                .containsExactlyElementsOf(Stream.of(
                                "report.html",
                                "report.pdf",
                                "brief.pdf",
                                "tables.xlsx",
                                "results.json",
                                "tables/rates.csv")
                        .map(folder::resolve)
                        .toList());
    }

    @Test
    void aFailureWritesNothing(@TempDir Path empty) {
        Document sample = SampleReport.document();
        DataTable table = sample.tables().get(0);
        Document twice = new Document(
                sample.cover(),
                List.of(),
                sample.brief(),
                List.of(table, table),
                List.of(),
                sample.provenance(),
                Presentation.STANDARD);
        assertThatThrownBy(() -> Renderer.write(twice, empty)).hasMessage("Two tables are named rates");
        assertThat(empty).isEmptyDirectory();
    }

    @Test
    void csvKeepsFullPrecisionAndWholeNumbers() throws IOException {
        assertThat(Files.readString(folder.resolve("tables/rates.csv"))).isEqualTo(CSV);
    }

    @Test
    void jsonHoldsTheSameTablesWithNoticesAndProvenance() throws IOException {
        JsonNode json =
                new ObjectMapper().readTree(folder.resolve("results.json").toFile());
        assertThat(json.get("formatVersion").intValue()).isEqualTo(1);
        assertThat(json.at("/provenance/inputs/0/sha256").textValue()).isEqualTo("ab12");
        assertThat(json.at("/notices/0").textValue()).isEqualTo("A notice.");
        assertThat(json.at("/tables/rates/0/rate").doubleValue()).isEqualTo(0.1 + 0.2);
        assertThat(json.at("/tables/rates/1").toString()).isEqualTo("{\"stage\":\"all\",\"cases\":-3,\"rate\":null}");
    }

    @Test
    void htmlEmbedsEachCsvOnce() {
        assertThat(inHtml("href=\"(data:text/csv[^\"]*)\"").stream()
                        .map(uri -> URI.create(uri).getSchemeSpecificPart()))
                .containsExactly("text/csv;charset=utf-8," + CSV);
    }

    @Test
    void htmlLinksOnlyToItself() {
        List<String> ids = inHtml(" id=\"([^\"]*)\"");
        assertThat(ids)
                .doesNotHaveDuplicates()
                .containsAll(inHtml("href=\"#([^\"]*)\""))
                .containsAll(inHtml("aria-labelledby=\"([^\"]*)\""));
        assertThat(inHtml("(?:href=|src=|url\\()\"([^\"]*)\""))
                .isNotEmpty()
                .allMatch(uri -> uri.startsWith("#") || uri.startsWith("data:"));
    }

    @Test
    void htmlDescribesEveryChart() {
        assertThat(inHtml("role=\"img\" aria-label=\"Description of ([^\"]*)\""))
                .containsExactly("changes", "invited", "risks", "by-stage", "all", "by-age", "survival");
    }

    @Test
    void textStaysText() {
        assertThat(html).contains("&lt;script&gt;", "[[${7*7}]]").doesNotContain("<script>alert", "\u0007");
        assertThat(String.join(" ", pages)).contains(SampleReport.AWKWARD, "−12 deaths", "−1,000");
    }

    @Test
    void everyPageHasTheNoticeAndAllButTheCoverANumber() {
        assertThat(pages).allMatch(page -> page.contains("Synthetic data"));
        for (int page = 2; page <= pages.size(); page++) {
            assertThat(pages.get(page - 1)).contains(page + " / " + pages.size(), "Breast cancer screening in Finland");
        }
    }

    @Test
    void bookmarksAndContentsLeadToTheSections() throws IOException {
        List<String> titles = new ArrayList<>();
        for (PDOutlineItem item : pdf.getDocumentCatalog().getDocumentOutline().children()) {
            titles.add(item.getTitle());
            int index = pdf.getPages().indexOf(item.findDestinationPage(pdf));
            assertThat(pages.get(index)).contains(item.getTitle());
            if (titles.size() > 1) {
                assertThat(pages.get(1))
                        .containsPattern(item.getTitle().replace(" ", " ?") + "[ .]+" + (index + 1) + " ");
            }
        }
        assertThat(titles)
                .containsExactly(
                        "Contents",
                        "1 Key findings",
                        "2 The programme",
                        "3 Incidence",
                        "4 Survival and cure",
                        "A Provenance");
    }

    @Test
    void tableHeadersRepeatAndCaptionsStayWithTheirTables() {
        assertThat(pages.stream().filter(page -> page.contains("Age group") || page.contains("Table ")))
                .hasSizeGreaterThan(3)
                .allMatch(page -> page.contains("Component") && page.contains("(0.56–0.91)"));
    }

    @Test
    void fontsAreEmbeddedAndChartsAreVectors() throws IOException {
        int drawings = 0;
        for (PDPage page : pdf.getPages()) {
            PDResources resources = page.getResources();
            for (COSName name : resources.getFontNames()) {
                assertThat(resources.getFont(name).isEmbedded()).isTrue();
                assertThat(resources.getFont(name).getName()).contains("Roboto");
            }
            for (COSName name : resources.getXObjectNames()) {
                assertThat(resources.getXObject(name)).isInstanceOf(PDFormXObject.class);
                drawings++;
            }
        }
        assertThat(drawings).as("seven figures and the cover's pattern").isEqualTo(8);
    }

    @Test
    void nothingPassesTheMargins() throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                if (!letter.getUnicode().isBlank()) {
                    letters.add(letter);
                }
            }
        }.getText(pdf);
        // 20 mm and 190 mm are 56.7 and 538.6 points.
        assertThat(letters.size()).isPositive();
        assertThat(letters.stream().filter(letter -> letter.getX() < 56 || letter.getX() + letter.getWidth() > 539.5))
                .isEmpty();
    }

    private static List<String> inHtml(String pattern) {
        return Pattern.compile(pattern)
                .matcher(html)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
