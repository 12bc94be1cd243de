package org.sojourn.input.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.FileForm;
import org.sojourn.text.Text;

/** A file read with no name known: its header and rows with bars between the cells, and labels after an equals sign. */
record OpenedTable(List<String> lines, List<String> notices, List<Path> companions) {
    static OpenedTable of(Path path, String text) throws IOException {
        return of(path, text.getBytes(StandardCharsets.UTF_8));
    }

    static OpenedTable of(Path path, byte[] bytes) throws IOException {
        return of(path, bytes, null);
    }

    static OpenedTable of(Path path, byte[] bytes, @Nullable Charset encoding) throws IOException {
        FileForm form = encoding == null ? FileForm.UNSTATED : new FileForm(null, null, encoding, null, null, Map.of());
        try (FileTable table = FileTable.open(Files.write(path, bytes), form, name -> false)) {
            List<String> lines = new ArrayList<>(List.of(String.join("|", table.header())));
            while (table.next()) {
                lines.add(IntStream.range(0, table.width())
                        .mapToObj(at -> table.cell(at) + (table.label(at).isEmpty() ? "" : "=" + table.label(at)))
                        .collect(Collectors.joining("|")));
            }
            return new OpenedTable(
                    lines,
                    table.remarks(Text.verbatim("file")).stream()
                            .map(Text::toString)
                            .toList(),
                    table.companions());
        }
    }

    static byte[] gzipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream packing = new GZIPOutputStream(bytes)) {
            packing.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    static byte[] corrupted(byte[] sound, Random random) {
        byte[] bytes = sound.clone();
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? 0xff : random.nextInt(256));
        }
        return bytes;
    }
}
