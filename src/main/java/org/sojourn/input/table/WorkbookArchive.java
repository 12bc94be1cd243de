package org.sojourn.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Checks the zip archive that a workbook is, before any of it is held in memory. */
final class WorkbookArchive {
    private WorkbookArchive() {}

    /** Unpacks each part once to measure it, since the sizes that an archive declares can be false. */
    static void check(Path path) throws IOException {
        try (ZipFile archive = new ZipFile(path.toFile())) {
            if (archive.stream().noneMatch(part -> part.getName().matches("xl/workbook.*\\.xml"))) {
                throw new IOException(
                        "it is a zip archive or a spreadsheet other than xlsx. Unpack it, or save it as xlsx or CSV");
            }
            long total = 0;
            for (ZipEntry part : Collections.list(archive.entries())) {
                try (InputStream bytes = archive.getInputStream(part)) {
                    total += measure(part, bytes, total, Files.size(path));
                }
            }
        }
    }

    private static long measure(ZipEntry part, InputStream bytes, long before, long stored) throws IOException {
        boolean isXml = part.getName().endsWith(".xml");
        boolean heldInMemory = isXml && !part.getName().matches(".*(worksheets/|pivotCache|calcChain).*");
        byte[] block = new byte[1 << 16];
        CRC32 checksum = new CRC32();
        long size = 0;
        int sinceTag = 0;
        for (int count = bytes.read(block); count >= 0; count = bytes.read(block)) {
            size += count;
            checksum.update(block, 0, count);
            for (int at = 0; isXml && at < count; at++) {
                sinceTag = block[at] == '<' ? 0 : sinceTag + 1;
            }
            if (sinceTag > FileLimits.LINE) {
                throw FileLimits.exceeded("a cell has", FileLimits.LINE, "characters");
            }
            if (heldInMemory && size > FileLimits.WORKBOOK_TEXTS) {
                throw FileLimits.exceeded("its texts or styles take", FileLimits.WORKBOOK_TEXTS, "bytes");
            }
            if (before + size > FileLimits.UNPACKED_WORKBOOK) {
                throw FileLimits.exceeded("it unpacks to", FileLimits.UNPACKED_WORKBOOK, "bytes");
            }
            FileLimits.checkPacking(before + size, stored);
        }
        if (checksum.getValue() != part.getCrc()) {
            throw new ZipException("wrong checksum");
        }
        return size;
    }
}
