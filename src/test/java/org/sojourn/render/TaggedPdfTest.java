package org.sojourn.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verapdf.pdfa.flavours.PDFAFlavour.PDFA_2_A;
import static org.verapdf.pdfa.flavours.PDFAFlavour.PDFA_2_B;
import static org.verapdf.pdfa.flavours.PDFAFlavour.PDFUA_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.document.Block;
import org.sojourn.document.Brief;
import org.sojourn.document.Document;
import org.sojourn.document.Figure;
import org.sojourn.document.Presentation;
import org.sojourn.document.Section;
import org.sojourn.document.Table;
import org.sojourn.render.TaggedPdf.Node;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.Templates;
import org.sojourn.render.pdf.PdfPrinter;

class TaggedPdfTest {
    private static final Document SAMPLE = SampleReport.document();
    private static final Theme THEME = Theme.of(null);
    private static TaggedPdf report;
    private static TaggedPdf brief;

    private final PdfPrinter printer = printer();

    @TempDir
    Path templates;

    @BeforeAll
    static void print() throws IOException {
        Templates ours = new Templates(THEME, null);
        report = new TaggedPdf(printer().report(ReportView.of(SAMPLE, THEME), ours));
        brief = new TaggedPdf(printer().brief(ReportView.brief(SAMPLE, THEME), ours));
    }

    @Test
    void bothMeetTheStandardsThatTheyClaim() throws Exception {
        for (TaggedPdf pdf : List.of(brief, report)) {
            assertThat(pdf.claims()).containsExactly(PDFA_2_A, PDFUA_1);
            assertThat(pdf.violations()).isEmpty();
            assertThat(pdf.orphans()).isEmpty();
            assertThat(pdf.language).isEqualTo("en-GB");
        }
    }

    @Test
    void aHeadingAtTheTopOfAPageLeavesNoUnseenCopyOnThePageBefore() {
        assertThat(String.join(" ", report.artifacts))
                .doesNotContain(SAMPLE.sections().stream().map(Section::title).toList());
    }

    @Test
    void theBriefIsReadWholeAndInOrder() {
        Section section = SAMPLE.brief().sections().get(0);
        assertThat(brief.root.words())
                .startsWith(
                        "Synthetic data POLICY BRIEF Breast cancer screening in Finland Incidence and mortality under five"
                                + " invitation scenarios, 1987–2012 Example Cancer Registry · 1 March 2026 Key findings");
        assertThat(brief.root.all("Sect").get(0).children().stream()
                        .map(Node::words)
                        .reduce((a, b) -> a + " " + b))
                .contains(spaced(section.title() + " "
                        + String.join(
                                " ",
                                section.blocks().stream()
                                        .map(TaggedPdfTest::text)
                                        .toList())));
    }

    /** Spaces are left out, since the sample has words too long for a line. A figure or table may move to fill a page. */
    @Test
    void theReportIsReadWholeAndInOrder() {
        List<Node> sections = report.root.all("Sect");
        assertThat(sections).hasSameSizeAs(SAMPLE.sections());
        for (int i = 0; i < sections.size(); i++) {
            String read = sections.get(i)
                    .words()
                    .replaceAll(
                            "(Table|Figure|Appendix) \\w+ |(?<= )\\d\\.\\d (?=Cases by|Relative risks|Projections)|^\\d ",
                            "")
                    .replace(" ", "");
            StringBuilder expected = new StringBuilder(SAMPLE.sections().get(i).title());
            for (Block block : SAMPLE.sections().get(i).blocks()) {
                String text = spaced(text(block)).replace(" ", "");
                if (block instanceof Figure || block instanceof Table) {
                    assertThat(read).containsOnlyOnce(text);
                    read = read.replace(text, "");
                } else {
                    expected.append(text);
                }
            }
            assertThat(read).isEqualTo(expected.toString().replace(" ", ""));
        }
    }

    @Test
    void aTableOverSeveralPagesIsOneTableWhoseCellsKnowTheirHeaders() {
        assertThat(report.artifacts).anyMatch(text -> text.contains("A long table (continued)"));
        Node table = report.root.all("Table").get(1);
        assertThat(table.children().get(0).type()).isEqualTo("Caption");
        assertThat(table.all("TR"))
                .as("2 rows of headers, 12 groups and 70 rows")
                .hasSize(84);
        Node spanning = table.all("TH").get(0);
        assertThat(spanning.attributes().getInt("ColSpan")).isEqualTo(2);
        assertThat(spanning.attributes().getNameAsString("Scope")).isEqualTo("Column");

        Map<String, String> headers = new HashMap<>();
        table.all("TH").forEach(header -> headers.put(header.entries().getString(COSName.ID), header.words()));
        Node cell = table.all("TR").get(83).children().get(2);
        List<String> named = new ArrayList<>();
        cell.attributes()
                .getCOSArray(COSName.getPDFName("Headers"))
                .forEach(id -> named.add(headers.get(((COSString) id).getString())));
        assertThat(named)
                .containsExactly(
                        "Age group 12",
                        table.all("TR").get(83).children().get(0).words(),
                        "Localised",
                        "Rate per 100,000");
    }

    @Test
    void theContentsAreLinksWithoutTheirDots() {
        assertThat(report.root.all("Link").stream().map(link -> link.words().replaceAll(".* ", "")))
                .as("each leads to the page that it names")
                .isEqualTo(report.pagesLinked);
        assertThat(report.root.all("TOCI").get(0).all("Link").get(0).words()).matches("1 Key findings \\d");
        assertThat(report.root.all("H\\d").stream().limit(5).map(heading -> heading.type() + " " + heading.words()))
                .containsExactly(
                        "H1 Breast cancer screening in Finland",
                        "H2 Contents",
                        "H2 1 Key findings",
                        "H2 2 The programme",
                        "H3 2.1 Cases by component");
    }

    @Test
    void markdownKeepsItsStructureAndSkipsNoLevel() throws Exception {
        TaggedPdf pdf = briefOf(new Block.Markdown("""
            > ###### Deep

            ##### Next

            3. One *slanted* word
               - Within
            4. See [our page](https://example.org/a), please
            """));
        assertThat(pdf.root.all("H\\d").stream().map(Node::type)).containsExactly("H1", "H2", "H3", "H3");
        assertThat(pdf.root.all("Lbl").stream().map(Node::words)).containsExactly("3.", "•", "4.");
        assertThat(pdf.root.all("L").get(0).words()).isEqualTo("3. One slanted word • Within 4. See our page, please");
        assertThat(pdf.root.all("Link").stream().map(Node::words)).containsExactly("our page");
        assertThat(pdf.claims()).contains(PDFUA_1);
        assertThat(pdf.violations()).isEmpty();
    }

    @Test
    void oddMarkdownStillMeetsTheStandards() throws Exception {
        String words = "word ".repeat(40).strip();
        String numbered =
                IntStream.rangeClosed(1, 50).mapToObj(i -> i + ". Step " + i).collect(Collectors.joining("\n"));
        TaggedPdf pdf =
                briefOf(new Block.Markdown("[" + words + "](mailto:a@example.org) [](https://example.org)\n\n---\n\n"
                        + "-\n- ## In a list\n\n```\na\tb\n\nc\n```\n\nOne\\\ntwo\n\n" + numbered));
        assertThat(pdf.root.words()).endsWith(spaced(words + " • • In a list a b c One two " + numbered));
        assertThat(pdf.claims()).contains(PDFUA_1);
        assertThat(pdf.violations()).isEmpty();
    }

    @Test
    void aListOverTwoPagesIsOneList() throws IOException {
        List<String> points = IntStream.range(0, 55).mapToObj(i -> "Point " + i).toList();
        List<Node> lists = briefOf(new Block.Bullets(points)).root.all("L");
        assertThat(lists).hasSize(1);
        assertThat(lists.get(0).all("LBody").stream().map(Node::words)).isEqualTo(points);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Own|Loose <b>words</b><h4>Deep</h4><div style='position:fixed;top:0'>Fixed</div>|2|",
                "Own|<table><tr><th rowspan='2'>a</th><td>b</td></tr><tr><td><a href='#x' id='x'>c</a></td></tr></table>|2|",
                "Own|<table><tr><td>No</td><td>headers</td></tr></table>|1|no header cell",
                "Own|<table><tr><th>a</th><th>b</th></tr><tr><td>Ragged</td></tr></table>|1|ragged",
                "Own|<li>Outside a list</li>|1|misplaced",
                "''|<p>No title</p>|1|no title",
                "Own|<p style='font-family:serif'>Not embedded</p>|0|not embedded",
                "Own|<p style='color:cmyk(0,1,1,0)'>For a press</p>|0|CMYK"
            })
    void aUsersTemplateClaimsOnlyWhatHolds(String title, String body, int standards, String cause) throws Exception {
        Files.writeString(
                templates.resolve("brief.html"),
                "<html><head><title>" + title + "</title></head><body>" + body + "</body></html>");
        TaggedPdf pdf = briefOf(new Block.Paragraph("Unused"));
        assertThat(pdf.claims())
                .isEqualTo(List.of(List.of(), List.of(PDFA_2_B), List.of(PDFA_2_A, PDFUA_1))
                        .get(standards));
        assertThat(pdf.violations()).isEmpty();
        assertThat(printer.advice("brief.pdf"))
                .map(Object::toString)
                .hasSize(cause == null ? 0 : 1)
                .allSatisfy(advice -> assertThat(advice)
                        .startsWith("brief.pdf is not marked as accessible")
                        .contains(cause));
        assertThat(pdf.root.words()).isEqualTo(spaced(body.replaceAll("<[^>]*>", " ")));
    }

    private TaggedPdf briefOf(Block block) throws IOException {
        Document document = new Document(
                SAMPLE.cover(),
                List.of(),
                new Brief(List.of(new Section("only", "Only", false, List.of(block)))),
                List.of(),
                List.of(),
                SAMPLE.provenance(),
                Presentation.STANDARD);
        return new TaggedPdf(printer.brief(ReportView.brief(document, THEME), new Templates(THEME, templates)));
    }

    private static PdfPrinter printer() {
        return new PdfPrinter(THEME, Presentation.Paper.A4);
    }

    private static String spaced(String text) {
        return text.replace("\u0007", "").replaceAll("[\\s\u00a0]+", " ").strip();
    }

    /** What a block says, taken from the document and not from its markup. */
    private static String text(Block block) {
        if (block instanceof Table table) {
            List<String> texts = new ArrayList<>(List.of(table.title(), table.caption()));
            table.columns().stream().map(Table.Column::group).reduce("", (last, group) -> {
                texts.add(group.equals(last) ? "" : group);
                return group;
            });
            table.columns().forEach(column -> texts.add(column.label()));
            table.rows().forEach(row -> row.cells().forEach(cell -> texts.add(cell.text() + " " + cell.detail())));
            texts.addAll(table.footnotes());
            return String.join(" ", texts);
        } else if (block instanceof Figure figure) {
            return figure.title() + " " + figure.caption() + " " + figure.description();
        } else if (block instanceof Block.Bullets list) {
            return "• " + String.join(" • ", list.items());
        } else if (block instanceof Block.Facts list) {
            return String.join(
                    " ",
                    list.facts().stream()
                            .map(fact -> fact.label() + " " + fact.value())
                            .toList());
        } else if (block instanceof Block.Notice notice) {
            return "Note. " + notice.text();
        } else if (block instanceof Block.Finding finding) {
            return finding.text();
        } else if (block instanceof Block.Heading heading) {
            return heading.text();
        }
        return block instanceof Block.Listing listing ? listing.text() : ((Block.Paragraph) block).text();
    }
}
