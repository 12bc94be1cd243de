package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** One use of the command line, and what it wrote. */
public record Run(int exit, String out, String err, Path folder) {
    public static Run of(Path configuration, Path folder) {
        return command(folder, "run", configuration.toString(), "--out", folder.toString());
    }

    public static Run command(Path folder, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(args, new PrintWriter(out, true), new PrintWriter(err, true));
        return new Run(exit, out.toString(), err.toString(), folder);
    }

    public List<NamedCsvRecord> table(String name) throws IOException {
        try (CsvReader<NamedCsvRecord> reader =
                CsvReader.builder().ofNamedCsvRecord(folder.resolve("tables").resolve(name + ".csv"))) {
            return reader.stream().toList();
        }
    }

    /** The value in the one row whose first cells are the keys given. */
    public double value(String table, String column, String... keys) throws IOException {
        List<NamedCsvRecord> rows = table(table).stream()
                .filter(row -> row.getFields().subList(0, keys.length).equals(List.of(keys)))
                .toList();
        assertThat(rows).hasSize(1);
        String cell = rows.get(0).getField(column);
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    /** All that the script of a web page knows. */
    public JsonNode scriptData(String page) throws IOException {
        String html = Files.readString(folder.resolve(page));
        int start = html.indexOf('>', html.indexOf("id=\"controls-data\"")) + 1;
        return new ObjectMapper().readTree(html.substring(start, html.indexOf("</script>", start)));
    }

    /** What a reader of the web page sees. */
    public String htmlText() throws IOException {
        return Files.readString(folder.resolve("report.html"))
                .replaceAll("(?s)<(style|script)\\b.*?</\\1>", "")
                .replaceAll("<[^>]*>", " ")
                .replaceAll("[\\s\u00a0]+", " ");
    }

    public List<String> pdfPages(String name) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(name).toFile())) {
            List<String> pages = new ArrayList<>();
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(pdf).replaceAll("[\\s\u00a0]+", " "));
            }
            return pages;
        }
    }
}
