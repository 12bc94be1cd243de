package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.sojourn.text.Numeral;

/** The zip archive that a workbook is, checked before any of it is held in memory. */
final class WorkbookArchive implements Closeable {
    /** The last eight bytes of {@code mergeCell}. */
    private static final long MERGE = 0x6572676543656c6cL;

    private record Part(ZipEntry entry, long size, boolean mayMerge) {}

    private final ZipFile archive;
    private final Map<String, Part> parts = new HashMap<>();
    private long unpacked;

    /** Unpacks each part once to measure it, since the sizes that an archive declares can be false. */
    WorkbookArchive(Path path) throws IOException {
        long stored = Files.size(path);
        archive = new ZipFile(path.toFile());
        try {
            if (archive.stream().noneMatch(part -> key(part.getName()).matches("xl/workbook.*\\.xml"))) {
                throw new BadFile(say("table.workbook.otherZip"));
            }
            for (ZipEntry entry : Collections.list(archive.entries())) {
                try (InputStream bytes = archive.getInputStream(entry)) {
                    measure(entry, bytes, stored);
                }
            }
        } catch (IOException | RuntimeException e) {
            archive.close();
            throw e;
        }
    }

    private static String key(String name) {
        return name.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    private void measure(ZipEntry entry, InputStream bytes, long stored) throws IOException {
        String name = key(entry.getName());
        boolean isXml = name.endsWith(".xml") || name.endsWith(".rels");
        byte[] block = new byte[1 << 16];
        CRC32 checksum = new CRC32();
        long before = unpacked;
        long lastBytes = 0;
        int sinceTag = 0;
        boolean mayMerge = false;
        for (int count = bytes.read(block); count >= 0; count = bytes.read(block)) {
            unpacked += count;
            checksum.update(block, 0, count);
            for (int at = 0; isXml && at < count; at++) {
                lastBytes = lastBytes << Byte.SIZE | (block[at] & 0xff);
                // A zero byte means UTF-16, in which the word would be missed.
                mayMerge |= lastBytes == MERGE || block[at] == 0;
                sinceTag = block[at] == '<' ? 0 : sinceTag + 1;
                if (sinceTag > FileLimits.LINE) {
                    throw FileLimits.exceeded(say("table.limit.cell", Numeral.of(FileLimits.LINE)));
                }
            }
            if (unpacked > FileLimits.UNPACKED_WORKBOOK) {
                throw FileLimits.exceeded(say("table.limit.unpacked", Numeral.of(FileLimits.UNPACKED_WORKBOOK)));
            }
            FileLimits.checkPacking(unpacked, stored);
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException("wrong checksum");
        }
        if (isXml) {
            parts.put(name, new Part(entry, unpacked - before, mayMerge));
        }
    }

    boolean has(String name) {
        return parts.containsKey(key(name));
    }

    /** Opens a part that is read a row at a time. */
    XmlPart stream(String name) throws IOException {
        return new XmlPart(archive.getInputStream(part(name).entry()));
    }

    /** Opens a part whose content is kept in memory. */
    XmlPart load(String name) throws IOException {
        if (part(name).size() > FileLimits.WORKBOOK_TEXTS) {
            throw FileLimits.exceeded(say("table.limit.workbookTexts", Numeral.of(FileLimits.WORKBOOK_TEXTS)));
        }
        return stream(name);
    }

    /** False where a sheet surely has no merged cells, which spares a pass over it. */
    boolean mayMerge(String name) throws IOException {
        return part(name).mayMerge();
    }

    private Part part(String name) throws IOException {
        Part part = parts.get(key(name));
        if (part == null) {
            throw damaged();
        }
        return part;
    }

    static BadFile damaged() {
        return new BadFile(say("table.workbook.damaged"));
    }

    static BadFile damaged(Exception cause) {
        return new BadFile(damaged().text(), cause);
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
