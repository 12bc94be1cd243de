package org.sojourn.render;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.document.DataTable;
import org.sojourn.document.Tidy;
import org.sojourn.render.export.Formulas;

/** Tidy tables as CSV, in full precision. */
final class TidyCsv {

    private TidyCsv() {}

    static Map<String, String> byName(List<DataTable> tables) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (DataTable table : tables) {
            if (texts.put(table.name(), of(table)) != null) {
                throw new IllegalArgumentException("Two tables are named " + table.name());
            }
        }
        return texts;
    }

    private static String of(DataTable table) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(table.columns().stream().map(TidyCsv::inert).toList());
            for (List<DataTable.Value> row : table.rows()) {
                csv.writeRecord(row.stream().map(TidyCsv::field).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String field(DataTable.Value value) {
        if (value instanceof DataTable.Numeric numeric) {
            return Tidy.digits(numeric.number());
        }
        return value instanceof DataTable.Text text ? inert(text.text()) : "";
    }

    /** Puts an apostrophe before text that a spreadsheet would otherwise run as a formula. */
    private static String inert(String text) {
        return Formulas.couldStart(text) ? "'" + text : text;
    }
}
