package org.sojourn.analysis.since;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.BufferedInputStream;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.DataTable;
import org.sojourn.document.Provenance;
import org.sojourn.text.Text;

/** Reads an earlier {@code results.json}, plain or gzipped. */
final class EditionReader {
    private static final int NEWEST_FORMAT = 1;
    private static final long MOST_BYTES = 1L << 29;
    private static final int DEEPEST = 20;

    private final Path file;

    /** A large table repeats its names and labels in every row. */
    private final Map<String, DataTable.Value> texts = new HashMap<>();

    private int format;
    private String version = "";
    private double confidence = Double.NaN;
    private @Nullable SettingPaths settings;
    private final List<Provenance.Input> inputs = new ArrayList<>();
    private final Map<String, List<PublishedRow>> tables = new LinkedHashMap<>();

    private EditionReader(Path file) {
        this.file = file;
    }

    /** Gives null, after saying why, where the file cannot be used. */
    static @Nullable Edition read(Path file, Consumer<Text> refusal) {
        if (!Files.isRegularFile(file)) {
            refusal.accept(say("since.file.missing", file, Files.isDirectory(file)));
            return null;
        }
        EditionReader reader = new EditionReader(file);
        Text problem = reader.problem();
        if (problem != null) {
            refusal.accept(problem);
            return null;
        }
        return new Edition(
                reader.version, reader.confidence, requireNonNull(reader.settings), reader.inputs, reader.tables);
    }

    private @Nullable Text problem() {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxDocumentLength(MOST_BYTES)
                        .maxNestingDepth(DEEPEST)
                        .build())
                .build();
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
                JsonParser json = factory.createParser(unpacked(bytes))) {
            document(json);
        } catch (StreamConstraintsException beyond) {
            return say("since.file.tooLarge", file);
        } catch (JsonProcessingException wrong) {
            return format == 0
                    ? say("since.file.foreign", file)
                    : say(
                            "since.file.damaged",
                            file,
                            wrong.getLocation() == null
                                    ? 1
                                    : wrong.getLocation().getLineNr());
        } catch (EOFException | ZipException broken) {
            return say("since.file.badArchive", file);
        } catch (CharConversionException binary) {
            return say("since.file.foreign", file);
        } catch (IOException unreadable) {
            return say("since.file.unreadable", file, String.valueOf(unreadable.getMessage()));
        }
        if (format > NEWEST_FORMAT) {
            return say("since.file.later", file, format, NEWEST_FORMAT);
        }
        if (format < 1) {
            return say("since.file.foreign", file);
        }
        return settings == null || tables.isEmpty() || !(confidence > 0 && confidence < 1)
                ? say("since.file.incomplete", file)
                : null;
    }

    private static InputStream unpacked(InputStream bytes) throws IOException {
        bytes.mark(2);
        boolean packed = (bytes.read() | bytes.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
        bytes.reset();
        return packed ? new GZIPInputStream(bytes) : bytes;
    }

    private void document(JsonParser json) throws IOException {
        expect(json, json.nextToken() == JsonToken.START_OBJECT);
        while (format <= NEWEST_FORMAT && nextField(json)) {
            switch (json.currentName()) {
                case "formatVersion" -> format = json.getIntValue();
                case "provenance" -> provenance(json);
                case "tables" -> {
                    expect(json, json.isExpectedStartObjectToken());
                    while (nextField(json)) {
                        tables.put(json.currentName(), rows(json));
                    }
                }
                default -> json.skipChildren();
            }
        }
        // Reading to the end also tests a gzipped file's checksum.
        expect(json, format > NEWEST_FORMAT || json.nextToken() == null);
    }

    private void provenance(JsonParser json) throws IOException {
        expect(json, json.isExpectedStartObjectToken());
        while (nextField(json)) {
            switch (json.currentName()) {
                case "version" -> version = json.getText();
                case "confidence" -> confidence = json.getDoubleValue();
                case "configuration" -> settings = SettingPaths.parse(json.getText());
                case "inputs" ->
                    rows(json)
                            .forEach(row -> inputs.add(
                                    new Provenance.Input(row.text("role"), row.text("file"), row.text("sha256"))));
                default -> {}
            }
            json.skipChildren();
        }
    }

    private List<PublishedRow> rows(JsonParser json) throws IOException {
        expect(json, json.isExpectedStartArrayToken());
        List<PublishedRow> rows = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_OBJECT) {
            Map<String, DataTable.Value> cells = new HashMap<>();
            while (nextField(json)) {
                expect(json, json.currentToken().isScalarValue());
                if (json.currentToken().isNumeric()) {
                    expect(json, Double.isFinite(json.getDoubleValue()));
                    cells.put(json.currentName(), new DataTable.Numeric(json.getDoubleValue()));
                } else if (json.currentToken() != JsonToken.VALUE_NULL) {
                    cells.put(json.currentName(), texts.computeIfAbsent(json.getText(), DataTable.Text::new));
                }
            }
            rows.add(new PublishedRow(Map.copyOf(cells)));
        }
        expect(json, json.currentToken() == JsonToken.END_ARRAY);
        return rows;
    }

    /** Moves to the next field's value, if the object has one. */
    private static boolean nextField(JsonParser json) throws IOException {
        return json.nextToken() == JsonToken.FIELD_NAME && json.nextToken() != null;
    }

    private static void expect(JsonParser json, boolean met) throws IOException {
        if (!met) {
            throw new JsonParseException(json, "");
        }
    }
}
