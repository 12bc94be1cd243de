package org.sojourn.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.sojourn.document.Axis;
import org.sojourn.document.Cover;
import org.sojourn.document.DataTable;
import org.sojourn.document.Document;
import org.sojourn.document.Figure;
import org.sojourn.document.ForestChart;
import org.sojourn.document.Ink;
import org.sojourn.document.Presentation;
import org.sojourn.document.Section;
import org.sojourn.document.Tidy;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.export.FigureFiles;
import org.sojourn.render.export.Workbook;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

class ExportTest {
    private static final List<String> FORMULAS = List.of("=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\r=1");
    private static final DataTable RISKY = new Tidy<>(
                    "risky", Text.verbatim("Risky words"), FORMULAS, new Wording(Map.of(), 0))
            .key("=name", text -> text)
            .number("change", text -> -0.125)
            .number("missing", text -> Double.NaN)
            .data();
    private static final Figure FIGURE = new Figure(
            "risk",
            SampleReport.AWKWARD,
            "A caption.",
            "One estimate.",
            new ForestChart(
                    new Axis(Text.verbatim("Ratio"), Axis.Scale.RATIO),
                    true,
                    List.of(Text.verbatim("")),
                    List.of(new ForestChart.Row(
                            Text.EMPTY,
                            Text.verbatim("Invited"),
                            Ink.scenario(1),
                            List.of(new ForestChart.Entry(2, 1.5, 3))))));

    private static Document document(List<DataTable> tables, Presentation.Format... formats) {
        Document sample = SampleReport.document();
        return new Document(
                new Cover("Screening", null, null, sample.cover().date(), "Synthetic data"),
                List.of(new Section("one", "One", false, List.of(FIGURE))),
                sample.brief(),
                tables,
                List.of(),
                sample.provenance(),
                new Presentation(Set.of(formats), Presentation.Paper.A4, null, null, null));
    }

    @Test
    void workbookHoldsRealNumbersAndWordsThatAreNoFormulas() throws IOException {
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(Workbook.of(document(List.of(RISKY)))))) {
            assertThat(book.getFirstSheet().read().stream()
                            .flatMap(Row::stream)
                            .filter(Objects::nonNull)
                            .map(cell -> cell.getText()))
                    .containsSubsequence("Screening", "Synthetic data", "risky", "Risky words");
            List<Row> rows = book.findSheet("risky").orElseThrow().read();
            assertThat(rows).hasSize(7).allMatch(row -> row.getCell(0).getType() == CellType.STRING);
            assertThat(rows.get(1).getCellText(0)).isEqualTo("=1+1");
            assertThat(rows.get(1).getCellAsNumber(1).orElseThrow()).isEqualByComparingTo("-0.125");
            assertThat(rows.get(1).getCellText(2)).isEmpty();
        }
    }

    @Test
    void titledSheetTellsHiddenValuesFromAbsentOnes() throws IOException {
        DataTable table = new Tidy<>(
                        "counts", Text.verbatim("Counts"), List.of(12.0, 3.0, Double.NaN), new Wording(Map.of(), 5))
                .key("row", count -> "a")
                .count("count", count -> count)
                .titled()
                .data();
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(Workbook.of(document(List.of(table)))))) {
            List<Row> rows = book.findSheet("counts").orElseThrow().read();
            assertThat(rows.get(0).getCellText(0)).isEqualTo("Counts");
            assertThat(rows.get(1).getCellText(0)).contains("[c] is hidden", "[x] is not available");
            assertThat(rows.get(2).getCellText(0)).isEqualTo("Synthetic data");
            assertThat(rows.stream().skip(3).map(row -> row.getCellText(1)))
                    .containsExactly("count", "12.0", "[c]", "[x]");
        }
    }

    @Test
    void sheetNamesAreShortAndDistinct() throws IOException {
        List<DataTable> tables = Stream.of("contents", "a".repeat(31) + "b", "a".repeat(31) + "c")
                .map(name -> new DataTable(name, name, List.of("x"), List.of()))
                .toList();
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(Workbook.of(document(tables))))) {
            assertThat(book.getSheets().map(Sheet::getName))
                    .containsExactly("Contents", "contents-2", "a".repeat(31), "a".repeat(29) + "-2");
        }
    }

    @Test
    void workbookBytesRepeat() {
        assertThat(Workbook.of(SampleReport.document())).isEqualTo(Workbook.of(SampleReport.document()));
    }

    @Test
    void csvGuardsWordsButNotNumbersAndJsonKeepsBoth() {
        assertThat(TidyCsv.byName(List.of(RISKY)).get("risky"))
                .isEqualTo(
                        "'=name,change,missing\n'=1+1,-0.125,\n'+1,-0.125,\n'-1,-0.125,\n'@SUM(A1),-0.125,\n'\t=1,-0.125,\n\"'\r=1\",-0.125,\n");
        assertThat(new String(ResultsJson.of(document(List.of(RISKY))), StandardCharsets.UTF_8))
                .contains("\"=1+1\"");
    }

    @Test
    void svgStandsAloneWithoutFonts() throws Exception {
        Map<String, byte[]> files = FigureFiles.of(document(List.of(), Presentation.Format.SVG), Theme.STANDARD);
        assertThat(files).containsOnlyKeys("figures/risk.svg");
        var svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(files.get("figures/risk.svg")));
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(SampleReport.AWKWARD);
        assertThat(new String(files.get("figures/risk.svg"), StandardCharsets.UTF_8))
                .contains("aria-label=\"Synthetic data\"", "aria-label=\"A caption.\"")
                .doesNotContain("<text", "<script", "font-family");
    }

    @Test
    void pngHasThreeHundredDotsAnInchAndTheChartsColoursOnWhite() throws IOException {
        Map<String, byte[]> files = FigureFiles.of(document(List.of(), Presentation.Format.PNG), Theme.STANDARD);
        assertThat(files).containsOnlyKeys("figures/risk.png");
        byte[] png = files.get("figures/risk.png");
        int density = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4;
        assertThat(ByteBuffer.wrap(png).getInt(density)).isEqualTo(11_811); // 300 / 0.0254
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        assertThat(image.getWidth()).isEqualTo(7 * 300);
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(pixels[0]).isEqualTo(0xFFFFFFFF);
        assertThat(pixels[pixels.length - 1]).isEqualTo(0xFFFFFFFF);
        // The second scenario's colour, and the notice's.
        assertThat(Arrays.stream(pixels).distinct().toArray()).contains(0xFFD55E00, 0xFF8A4B00);
    }
}
