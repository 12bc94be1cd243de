package org.sojourn.simulate;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;

/** Files that belong together in one folder. Nothing is drawn until they are written. */
public final class FileSet {
    private static final int GZIP_BUFFER = 1 << 16;

    private final Map<String, Content> files = new LinkedHashMap<>();

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Those that writing would replace. */
    public List<Path> existingIn(Path folder) {
        return files.keySet().stream()
                .map(folder::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    /** Writes the files, replacing any of the same names, and gives their paths. None appears until all are whole. */
    public List<Path> writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        Path drafts = Files.createTempDirectory(folder, ".incomplete");
        try {
            for (Map.Entry<String, Content> file : files.entrySet()) {
                try (OutputStream plain = Files.newOutputStream(drafts.resolve(file.getKey()));
                        OutputStream out =
                                file.getKey().endsWith(".gz") ? new GZIPOutputStream(plain, GZIP_BUFFER) : plain) {
                    file.getValue().writeTo(out);
                }
            }
            for (String name : files.keySet()) {
                Files.move(drafts.resolve(name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            for (String name : files.keySet()) {
                Files.deleteIfExists(drafts.resolve(name));
            }
            Files.delete(drafts);
        }
        return files.keySet().stream().map(folder::resolve).toList();
    }

    /** Adds a table, gzipped if its name ends in .gz. */
    public FileSet csv(String name, Consumer<CsvWriter> rows) {
        files.put(name, out -> {
            try (CsvWriter csv =
                    CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
                rows.accept(csv);
            }
        });
        return this;
    }

    /** Adds one of this package's text resources, with its {@code %s} places filled in. */
    public FileSet text(String name, String resource, Object... values) {
        files.put(name, out -> {
            try (InputStream in = requireNonNull(FileSet.class.getResourceAsStream(resource), resource)) {
                String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                out.write((values.length == 0 ? text : String.format(Locale.ROOT, text, values))
                        .getBytes(StandardCharsets.UTF_8));
            }
        });
        return this;
    }
}
