package org.sojourn.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.render.WordFile.DOCUMENT;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.document.Block;
import org.sojourn.document.Brief;
import org.sojourn.document.Cover;
import org.sojourn.document.Document;
import org.sojourn.document.Presentation;
import org.sojourn.document.Section;
import org.sojourn.document.Table;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.word.WordEdition;

class WordTest {
    private static final Document SAMPLE = SampleReport.document();

    @TempDir
    static Path folder;

    private static WordFile report;
    private static WordFile brief;

    @BeforeAll
    static void render() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(40, 20, BufferedImage.TYPE_INT_ARGB), "png", png);
        var logo = new Presentation.Logo(png.toByteArray(), "image/png", 40, 20, false);
        var look = new Presentation(Set.of(Presentation.Format.DOCX), Presentation.Paper.LETTER, 0x7A1F3D, logo, null);
        Renderer.write(document(SAMPLE.cover(), SAMPLE.sections(), look), folder);
        report = new WordFile(Files.readAllBytes(folder.resolve("report.docx")));
        brief = new WordFile(Files.readAllBytes(folder.resolve("brief.docx")));
    }

    private static Document document(Cover cover, List<Section> sections, Presentation look) {
        return new Document(
                cover, sections, new Brief(sections.subList(0, 1)), List.of(), List.of(), SAMPLE.provenance(), look);
    }

    private static Document with(Cover cover, List<Block> blocks) {
        return document(cover, List.of(new Section("one", "One", false, blocks)), Presentation.STANDARD);
    }

    private static byte[] bytes(Document document) {
        return WordEdition.of(ReportView.of(document, Theme.STANDARD), Theme.STANDARD, Presentation.Paper.A4);
    }

    @Test
    void bothFilesFollowTheSchemas() throws Exception {
        report.assertSound();
        brief.assertSound();
    }

    @Test
    void theSchemasDoCatchPropertiesOutOfOrder() {
        String swapped = new String(report.parts.get(DOCUMENT), StandardCharsets.UTF_8)
                .replaceFirst("(<w:pStyle [^>]*>)(<w:keepNext/>)", "$2$1");
        assertThatThrownBy(() -> WordFile.validate(swapped.getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("pStyle");
    }

    @Test
    void wordIsWrittenOnlyOnRequest() {
        assertThat(Presentation.STANDARD.formats()).doesNotContain(Presentation.Format.DOCX);
    }

    @Test
    void headingsAndCaptionsAreNumberedByWordAndListedInTheContents() throws Exception {
        assertThat(report.paragraphs("Heading1"))
                .containsExactly("Key findings", "The programme", "Incidence", "Survival and cure", "Provenance");
        assertThat(report.find("word/numbering.xml", "//lvl[pStyle/@val='Heading2']/lvlText/@val"))
                .containsExactly("%1.%2");
        assertThat(report.paragraphs("TOC2"))
                .containsExactly("2.1Cases by component", "3.1Relative risks", "3.2Projections");
        assertThat(report.paragraphs("Caption"))
                .startsWith(
                        "Table  SEQ Table \\* ARABIC 1\u2002Scenarios at a glance",
                        "Figure  SEQ Figure \\* ARABIC 1\u2002Chart of changes");
        assertThat(brief.paragraphs("Caption")).containsExactly("Scenarios at a glance", "Chart of changes");
        assertThat(report.find("word/settings.xml", "//updateFields")).isEmpty();
    }

    @Test
    void tablesRepeatTheirHeadersAndKeepRowsWhole() throws Exception {
        assertThat(report.find(DOCUMENT, "(//tbl)[1]/tr[trPr/tblHeader]")).hasSize(2);
        assertThat(report.find(DOCUMENT, "(//tbl)[1]/tr[1]/tc[tcPr/gridSpan/@val=2]"))
                .containsExactly("Localised");
        assertThat(report.find(DOCUMENT, "//tr[not(trPr/cantSplit)]")).isEmpty();
        assertThat(report.find(DOCUMENT, "(//tbl)[1]/tr[3]/tc[2]")).containsExactly("0.70 (0.56–0.91)");
    }

    @Test
    void decimalMarksLineUp() throws Exception {
        List<Table.Row> rows = List.of("1.25", "10.5").stream()
                .map(value -> new Table.Row(Table.RowKind.BODY, List.of(Table.Cell.of("a"), Table.Cell.of(value))))
                .toList();
        List<Table.Column> columns = List.of(new Table.Column("", "", false), new Table.Column("", "x", true));
        WordFile file =
                new WordFile(bytes(with(SAMPLE.cover(), List.of(new Table("t", "c", columns, rows, List.of(), "s")))));
        // An Arial digit is 0.556 em, which at 8.5 pt is 94.5 twips.
        assertThat(file.find(DOCUMENT, "//tc/p[pPr/ind/@right > 92 and pPr/ind/@right < 97]"))
                .containsExactly("10.5");
        assertThat(file.find(DOCUMENT, "//tc/p[pPr/pStyle/@val='TableNumber'][not(pPr/ind)]"))
                .containsExactly("1.25");
        file.assertSound();
    }

    @Test
    void figuresAreDescribedAndNeedNoFont() throws Exception {
        assertThat(report.find(DOCUMENT, "//docPr/@descr"))
                .hasSize(8)
                .startsWith("Logo of Example Cancer Registry", "Description of changes");
        assertThat(report.find(DOCUMENT, "//blip//svgBlip")).hasSize(7);
        for (String svg : report.find("word/_rels/document.xml.rels", "//@Target[contains(., '.svg')]")) {
            assertThat(new String(report.parts.get("word/" + svg), StandardCharsets.UTF_8))
                    .contains("<use ")
                    .doesNotContain("<text");
        }
    }

    @Test
    void pagesCarryTheNoticeAndTheOrganisationsLooks() throws Exception {
        for (WordFile file : List.of(report, brief)) {
            assertThat(file.find("word/header-first.xml", "//t")).contains("Synthetic data");
            assertThat(file.find("word/header-default.xml", "//t")).contains("Synthetic data");
            assertThat(file.find("word/footer-default.xml", "//instrText")).containsExactly(" PAGE ", " NUMPAGES ");
            assertThat(file.find(DOCUMENT, "//pgSz/@*")).containsExactlyInAnyOrder("12240", "15840");
            assertThat(file.find("word/styles.xml", "//style[@styleId='Title']//color/@val"))
                    .containsExactly("7A1F3D");
            assertThat(file.find("word/styles.xml", "//lang/@val")).containsExactly("en-GB");
            assertThat(file.find("docProps/core.xml", "//creator | //created"))
                    .containsExactly("Example Cancer Registry", "2026-03-01T00:00:00Z");
        }
    }

    @Test
    void markdownBecomesStyles() throws Exception {
        WordFile file = new WordFile(bytes(with(SAMPLE.cover(), List.of(new Block.Markdown("""
                # Foreword
                By the **board**, *see* [us](https://example.org/a?b=1&c=2), [not](file:///x) [this](http://[x).
                <b>raw</b>

                3. three
                   - inner
                4. four

                > quoted
                """)))));
        file.assertSound();
        assertThat(file.paragraphs("Heading2")).containsExactly("Foreword");
        assertThat(file.paragraphs("BodyText")).containsExactly("By the board, see us, not this. <b>raw</b>");
        assertThat(file.find(DOCUMENT, "//r[rPr/rStyle/@val='Strong']")).containsExactly("board");
        assertThat(file.find("word/_rels/document.xml.rels", "//*[@TargetMode]/@Target"))
                .containsExactly("https://example.org/a?b=1&c=2");
        assertThat(file.paragraphs("ListNumber")).containsExactly("three", "four");
        assertThat(file.find("word/numbering.xml", "//startOverride/@val")).containsExactly("3");
        assertThat(file.find(DOCUMENT, "//p[.//ilvl/@val=1][.//pStyle/@val='ListBullet']"))
                .containsExactly("inner");
        assertThat(file.paragraphs("Quote")).containsExactly("quoted");
    }

    @Test
    void usersTextStaysText() throws Exception {
        String shown = "</w:t><w:fldSimple w:instr='DATE'/> { PAGE } &amp; ]]> 中 😀 " + SampleReport.AWKWARD;
        String text = "\u0013" + shown + "\u0015\u0000\uD800\uFFFF";
        var cell = new Table.Cell(text, text);
        Table table = new Table(
                text,
                text,
                List.of(new Table.Column(text, text, false)),
                List.of(new Table.Row(Table.RowKind.BODY, List.of(cell))),
                List.of(text),
                "s");
        Cover cover = new Cover(text, text, text, LocalDate.of(2026, 1, 1), text);
        WordFile file = new WordFile(bytes(with(cover, List.of(new Block.Paragraph(text), table))));
        file.assertSound();
        assertThat(file.paragraphs("BodyText")).containsExactly(shown);
        assertThat(file.find("docProps/core.xml", "//title")).containsExactly(shown);
        assertThat(file.find(DOCUMENT, "//instrText | //fldSimple"))
                .containsExactly(" TOC \\o \"1-2\" \\h \\z ", " SEQ Table \\* ARABIC ");
    }

    @Test
    void anyMarkdownGivesASoundFile() throws Exception {
        String[] pieces = {
            "\n",
            "\n\n",
            "- ",
            "1. ",
            "  ",
            "> ",
            "# ",
            "**",
            "*",
            "`",
            "```",
            "---",
            "word",
            "[a](https://b.org)",
            "<i>",
            "&#1;",
            "&nbsp;",
            "\\",
            "\t",
            "\u0007",
            "- - - - - - - - - - - x"
        };
        Random random = new Random(1);
        List<Block> blocks = new java.util.ArrayList<>();
        for (int trial = 0; trial < 100; trial++) {
            StringBuilder markdown = new StringBuilder();
            random.ints(15, 0, pieces.length).forEach(piece -> markdown.append(pieces[piece]));
            blocks.add(new Block.Markdown(markdown.toString()));
        }
        new WordFile(bytes(with(SAMPLE.cover(), blocks))).assertSound();
    }

    @Test
    void aLongBriefIsSetSmaller() throws Exception {
        // A page holds 35 one-line paragraphs of 10 pt type, with their spacing.
        assertThat(typeSize(55)).isEqualTo(20);
        assertThat(typeSize(72)).isBetween(16, 18);
    }

    private static int typeSize(int paragraphs) throws Exception {
        Document document = with(SAMPLE.cover(), Collections.nCopies(paragraphs, new Block.Paragraph("A line.")));
        byte[] bytes =
                WordEdition.of(ReportView.brief(document, Theme.STANDARD), Theme.STANDARD, Presentation.Paper.A4);
        return Integer.parseInt(new WordFile(bytes)
                .find("word/styles.xml", "//docDefaults//sz/@val")
                .get(0));
    }

    @Test
    void theContentsSayHowToGetPageNumbersInsideTheirField() throws Exception {
        assertThat(report.find(DOCUMENT, "//sdtContent/p[r[last()]/fldChar/@fldCharType='end']"))
                .singleElement()
                .asString()
                .startsWith("For page numbers");
    }

    @Test
    void onlyATableTallerThanAPageMayBreak() throws Exception {
        // A row is 13.8 pt, and a page 720 pt. The last row is never kept with what follows.
        String free = "//tr[not(trPr/tblHeader)][not(.//keepNext)]";
        assertThat(new WordFile(bytes(with(SAMPLE.cover(), List.of(table(40))))).find(DOCUMENT, free))
                .hasSize(1);
        assertThat(new WordFile(bytes(with(SAMPLE.cover(), List.of(table(60))))).find(DOCUMENT, free))
                .hasSizeGreaterThan(50);
    }

    @Test
    void textMovesUpIntoTheGapThatATableWouldLeave() throws Exception {
        // The table, of 600 pt, cannot follow the contents and the first ten lines, which end some 330 pt down.
        List<Block> blocks = new java.util.ArrayList<>(Collections.nCopies(10, new Block.Paragraph("Before.")));
        blocks.add(table(40));
        blocks.addAll(Collections.nCopies(10, new Block.Paragraph("After.")));
        WordFile file = new WordFile(bytes(with(SAMPLE.cover(), blocks)));
        assertThat(file.find(DOCUMENT, "//tbl/preceding-sibling::p[.='After.']"))
                .hasSizeGreaterThan(5);
        assertThat(file.paragraphs("BodyText"))
                .hasSize(20)
                .startsWith("Before.")
                .endsWith("After.");
        assertThat(file.find(DOCUMENT, "//body/p//pageBreakBefore | //br[@type]"))
                .isEmpty();
    }

    private static Table table(int rows) {
        var row = new Table.Row(Table.RowKind.BODY, List.of(Table.Cell.of("a"), Table.Cell.of("1")));
        List<Table.Column> columns = List.of(new Table.Column("", "", false), new Table.Column("", "x", true));
        return new Table("t", "c", columns, Collections.nCopies(rows, row), List.of(), "s");
    }

    @Test
    void anIntervalStaysOnOneLine() throws Exception {
        var prose = new Block.Paragraph("Up to 69 (\u22121.5% to 2,300) or (0,5 à 3).");
        assertThat(new WordFile(bytes(with(SAMPLE.cover(), List.of(prose)))).paragraphs("BodyText"))
                .containsExactly("Up to 69 (\u22121.5%\u00A0to\u00A02,300) or (0,5\u00A0à\u00A03).");
    }

    @Test
    void theSameDocumentGivesTheSameBytes() {
        Document document = with(SAMPLE.cover(), SAMPLE.sections().get(0).blocks());
        assertThat(bytes(document)).isEqualTo(bytes(document));
    }
}
