package org.sojourn.render;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.sojourn.document.DataTable;
import org.sojourn.document.Document;
import org.sojourn.document.Provenance;
import org.sojourn.document.Tidy;

/** The provenance, notices and tidy tables as one JSON file. */
final class ResultsJson {
    private static final int FORMAT_VERSION = 1;

    private ResultsJson() {}

    static byte[] of(Document document) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
            DefaultIndenter lines = new DefaultIndenter(" ", "\n");
            json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(lines));
            json.writeStartObject();
            json.writeNumberField("formatVersion", FORMAT_VERSION);
            provenance(json, document.provenance());
            json.writeArrayFieldStart("notices");
            for (String notice : document.notices()) {
                json.writeString(notice);
            }
            json.writeEndArray();
            json.writeObjectFieldStart("tables");
            for (DataTable table : document.tables()) {
                table(json, table);
            }
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void provenance(JsonGenerator json, Provenance provenance) throws IOException {
        json.writeObjectFieldStart("provenance");
        json.writeStringField("version", provenance.version());
        json.writeNumberField("seed", provenance.seed());
        json.writeNumberField("confidence", provenance.confidence());
        json.writeStringField("configuration", provenance.configuration());
        json.writeArrayFieldStart("inputs");
        for (Provenance.Input input : provenance.inputs()) {
            json.writeStartObject();
            json.writeStringField("role", input.role());
            json.writeStringField("file", input.file());
            json.writeStringField("sha256", input.sha256());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void table(JsonGenerator json, DataTable table) throws IOException {
        json.writeArrayFieldStart(table.name());
        for (List<DataTable.Value> row : table.rows()) {
            json.writeStartObject();
            for (int i = 0; i < row.size(); i++) {
                json.writeFieldName(table.columns().get(i));
                if (row.get(i) instanceof DataTable.Numeric numeric) {
                    json.writeNumber(Tidy.digits(numeric.number()));
                } else if (row.get(i) instanceof DataTable.Text text) {
                    json.writeString(text.text());
                } else {
                    json.writeNull();
                }
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
