package org.sojourn.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.sojourn.document.Axis;
import org.sojourn.document.Block;
import org.sojourn.document.Brief;
import org.sojourn.document.Cover;
import org.sojourn.document.Document;
import org.sojourn.document.Figure;
import org.sojourn.document.ForestChart;
import org.sojourn.document.Ink;
import org.sojourn.document.Presentation;
import org.sojourn.document.Provenance;
import org.sojourn.document.Section;
import org.sojourn.document.Table;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.Templates;
import org.sojourn.text.Text;

class PageBreaksTest {
    @Test
    void aDividedTableKeepsEveryRowOnceAndRepeatsItsHeaders() throws IOException {
        List<String> pages = pages(List.of(table(130)));
        assertThat(pages).hasSizeGreaterThan(2).allMatch(page -> page.contains("Header") && page.contains("Group"));
        assertThat(pages.subList(1, pages.size())).allMatch(page -> page.contains("Rows (continued)"));
        assertThat(String.join("", pages)
                        .lines()
                        .filter(line -> line.startsWith("Row "))
                        .map(String::strip))
                .containsExactlyElementsOf(
                        IntStream.range(0, 130).mapToObj(row -> "Row " + row).toList());
    }

    @Test
    void aFigureThatWouldLeaveAWideHoleLetsTheNextSubheadingGoFirst() throws IOException {
        List<String> pages = pages(List.of(
                new Block.Listing("x\n".repeat(25)),
                forest(36),
                new Block.Heading("Later"),
                new Block.Paragraph("These are the rows."),
                table(5)));
        assertThat(pages.get(0)).contains("These are", "Row 4").doesNotContain("Figure 1");
        assertThat(pages.get(1)).contains("Figure 1");
    }

    @Test
    void aFigureMovesUpWhileATableWaitsAndTheHeadingStays() throws IOException {
        List<String> pages =
                pages(List.of(new Block.Listing("x\n".repeat(30)), new Block.Heading("Later"), table(36), forest(20)));
        assertThat(pages).hasSize(2);
        assertThat(pages.get(0)).containsSubsequence("Later", "Figure 1");
        assertThat(pages.get(1)).contains("Table 1", "Row 0", "Row 35").doesNotContain("Later");
    }

    @Test
    void seededDocumentsSplitNoTableThatFitsAndLeaveNoPageHalfEmpty() throws IOException {
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            List<Block> blocks = new ArrayList<>();
            List<Integer> sizes = new ArrayList<>();
            for (int i = 0; i < 8; i++) {
                sizes.add(3 + random.nextInt(38));
                blocks.add(new Block.Heading("Topic"));
                blocks.add(new Block.Paragraph("Some words. ".repeat(5 + random.nextInt(60))));
                blocks.add(table(sizes.get(i)));
                blocks.add(
                        random.nextBoolean()
                                ? forest(4 + random.nextInt(20))
                                : new Block.Bullets(
                                        Collections.nCopies(2 + random.nextInt(12), "A point. ".repeat(20))));
            }
            blocks.add(new Block.Listing("x\n".repeat(20 + random.nextInt(80))));
            List<String> pages = pages(blocks);
            for (int i = 0; i < sizes.size(); i++) {
                String caption = "Table " + (i + 1) + " ";
                assertThat(pages)
                        .filteredOn(page -> page.contains(caption))
                        .singleElement()
                        .asString()
                        .containsSubsequence(caption, "Row 0", "Row " + (sizes.get(i) - 1));
            }
            List<Double> filled = filled(print(blocks));
            assertThat(filled.subList(0, filled.size() - 1)).as("seed " + seed).allMatch(share -> share > 0.55);
            assertThat(filled.get(filled.size() - 1)).as("seed " + seed).isGreaterThan(0.25);
        }
    }

    @Test
    void aBriefNeverSpillsAFewLinesToItsSecondPage() throws IOException {
        List<Integer> lengths = new ArrayList<>();
        for (int points = 6; points <= 16; points++) {
            List<Block> blocks = new ArrayList<>(List.of(forest(4), table(4)));
            blocks.addAll(Collections.nCopies(points, new Block.Paragraph("A point. ".repeat(20))));
            Brief brief = new Brief(List.of(new Section("answer", "Answer", false, blocks)));
            byte[] bytes = new PdfPrinter(Theme.STANDARD, Presentation.Paper.A4)
                    .brief(
                            ReportView.brief(document(List.of(), brief), Theme.STANDARD),
                            new Templates(Theme.STANDARD, null));
            List<Double> second = filled(Loader.loadPDF(bytes));
            assertThat(second).allMatch(share -> share > 0.25);
            lengths.add(1 + second.size());
        }
        assertThat(lengths).isSorted().startsWith(1).endsWith(2);
    }

    /** How far down the text's height each page after the first is printed: from 22 to 278 mm, or 62 to 788 points. */
    private static List<Double> filled(PDDocument pdf) throws IOException {
        try (pdf) {
            PDFRenderer renderer = new PDFRenderer(pdf);
            List<Double> shares = new ArrayList<>();
            for (int page = 1; page < pdf.getNumberOfPages(); page++) {
                BufferedImage image = renderer.renderImage(page, 0.25f);
                int y = 788 / 4;
                while (y > 0
                        && Arrays.stream(image.getRGB(0, y, image.getWidth(), 1, null, 0, image.getWidth()))
                                .allMatch(rgb -> rgb == -1)) {
                    y--;
                }
                shares.add((4.0 * y - 62) / (788 - 62));
            }
            return shares;
        }
    }

    private static Figure forest(int rows) {
        ForestChart.Row row = new ForestChart.Row(
                Text.EMPTY, Text.verbatim("Label"), Ink.MODEL, List.of(new ForestChart.Entry(1, 0.5, 2)));
        return new Figure(
                "tall",
                "Tall",
                "",
                "",
                new ForestChart(
                        new Axis(Text.verbatim("Ratio"), Axis.Scale.RATIO),
                        true,
                        List.of(Text.verbatim("")),
                        Collections.nCopies(rows, row)));
    }

    @Test
    void aLineNeverEndsInsideANumber() throws IOException {
        String text = IntStream.range(0, 150)
                .mapToObj(i -> "i".repeat(1 + i % 7) + " (−12.8% 1,987–2,001)")
                .collect(Collectors.joining(" "));
        String printed = String.join("", pages(List.of(new Block.Paragraph(text))));
        assertThat(printed.replaceAll("\\s+", " ")).contains(text);
    }

    @Test
    void aShortTableStaysWholeAndWithItsHeadingAndLeadIn() throws IOException {
        for (int above = 30; above <= 45; above += 3) {
            List<String> pages = pages(List.of(
                    new Block.Listing("x\n".repeat(above + 10)),
                    new Block.Heading("Lead"),
                    new Block.Paragraph("These are the rows."),
                    table(10)));
            assertThat(pages)
                    .filteredOn(page -> page.contains("These are"))
                    .singleElement()
                    .asString()
                    .contains("Row 0", "Row 9");
        }
    }

    @Test
    void noBulletPassesTheMargin() throws IOException {
        List<String> items = IntStream.range(0, 20)
                .mapToObj(i -> "i".repeat(i) + " a b".repeat(60))
                .toList();
        try (PDDocument pdf = print(List.of(new Block.Bullets(items)))) {
            List<Float> edges = new ArrayList<>();
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(org.apache.pdfbox.text.TextPosition letter) {
                    edges.add(letter.getUnicode().isBlank() ? 0 : letter.getX() + letter.getWidth());
                }
            }.getText(pdf);
            // 190 mm is 538.6 points.
            assertThat(Collections.max(edges)).isLessThan(539.5f);
        }
    }

    private static Table table(int count) {
        List<Table.Row> rows =
                new ArrayList<>(List.of(new Table.Row(Table.RowKind.GROUP, List.of(Table.Cell.of("Group")))));
        IntStream.range(0, count)
                .forEach(row -> rows.add(new Table.Row(Table.RowKind.BODY, List.of(Table.Cell.of("Row " + row)))));
        return new Table("Rows", "", List.of(new Table.Column("", "Header", false)), rows, List.of(), "rows");
    }

    private static Document document(List<Block> blocks, Brief brief) {
        return new Document(
                new Cover("Title", null, null, LocalDate.of(2026, 1, 1), null),
                List.of(new Section("only", "Only", false, blocks)),
                brief,
                List.of(),
                List.of(),
                new Provenance("1", 1, 0.95, "", List.of()),
                Presentation.STANDARD);
    }

    private static PDDocument print(List<Block> blocks) throws IOException {
        Document document = document(blocks, new Brief(List.of()));
        Theme theme = Theme.STANDARD;
        return Loader.loadPDF(new PdfPrinter(theme, Presentation.Paper.A4)
                .report(ReportView.of(document, theme), new Templates(theme, null)));
    }

    /** The text of each page after the cover. */
    private static List<String> pages(List<Block> blocks) throws IOException {
        try (PDDocument pdf = print(blocks)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            stripper.setStartPage(2);
            stripper.setPageEnd("\f");
            return List.of(stripper.getText(pdf).replace("\f", "\n\f").split("\f"));
        }
    }
}
