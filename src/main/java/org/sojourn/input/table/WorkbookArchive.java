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
    /** The bytes of {@code <row} and of {@code r="} with the space before it. */
    private static final int ROW_START = 0x3c726f77;

    private static final int ADDRESS_START = 0x20723d22;

    /** A sheet's last column is XFD. */
    private static final int LETTERS_OF_A_COLUMN = 3;

    private final long stored;
    private long unpacked;
    private int lastBytes;
    private int sinceTag;
    private int tagsInRow;
    private int letters;

    private WorkbookArchive(long stored) {
        this.stored = stored;
    }

    /** Unpacks each part once to measure it, since the sizes that an archive declares can be false. */
    static void check(Path path) throws IOException {
        WorkbookArchive sizes = new WorkbookArchive(Files.size(path));
        try (ZipFile archive = new ZipFile(path.toFile())) {
            if (archive.stream().noneMatch(part -> part.getName().matches("xl/workbook.*\\.xml"))) {
                throw new IOException(
                        "it is a zip archive or a spreadsheet other than xlsx. Unpack it, or save it as xlsx or CSV");
            }
            for (ZipEntry part : Collections.list(archive.entries())) {
                try (InputStream bytes = archive.getInputStream(part)) {
                    sizes.measure(part, bytes);
                }
            }
        }
    }

    private void measure(ZipEntry part, InputStream bytes) throws IOException {
        boolean isXml = part.getName().endsWith(".xml");
        boolean isSheet = part.getName().contains("worksheets/");
        boolean heldInMemory = isXml && !isSheet && !part.getName().matches(".*(pivotCache|calcChain).*");
        byte[] block = new byte[1 << 16];
        CRC32 checksum = new CRC32();
        long before = unpacked;
        for (int count = bytes.read(block); count >= 0; count = bytes.read(block)) {
            unpacked += count;
            checksum.update(block, 0, count);
            for (int at = 0; isXml && at < count; at++) {
                follow(block[at], isSheet);
            }
            if (heldInMemory && unpacked - before > FileLimits.WORKBOOK_TEXTS) {
                throw FileLimits.exceeded("its texts or styles take", FileLimits.WORKBOOK_TEXTS, "bytes");
            }
            if (unpacked > FileLimits.UNPACKED_WORKBOOK) {
                throw FileLimits.exceeded("it unpacks to", FileLimits.UNPACKED_WORKBOOK, "bytes");
            }
            FileLimits.checkPacking(unpacked, stored);
        }
        if (checksum.getValue() != part.getCrc()) {
            throw new ZipException("wrong checksum");
        }
    }

    /** The library builds a whole cell and a whole row before we see them, so their sizes are bounded here. */
    private void follow(byte next, boolean isSheet) throws IOException {
        letters = (lastBytes == ADDRESS_START || letters > 0) && next >= 'A' && next <= 'Z' ? letters + 1 : 0;
        lastBytes = lastBytes << Byte.SIZE | (next & 0xff);
        sinceTag = next == '<' ? 0 : sinceTag + 1;
        tagsInRow = lastBytes == ROW_START || !isSheet ? 0 : tagsInRow + (next == '<' ? 1 : 0);
        if (sinceTag > FileLimits.LINE) {
            throw FileLimits.exceeded("a cell has", FileLimits.LINE, "characters");
        }
        if (tagsInRow > FileLimits.LINE || (isSheet && letters > LETTERS_OF_A_COLUMN)) {
            throw FileLimits.exceeded("a row has", FileLimits.COLUMNS, "columns");
        }
    }
}
