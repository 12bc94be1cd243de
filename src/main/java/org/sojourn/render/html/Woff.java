package org.sojourn.render.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DeflaterOutputStream;

/** Packs a TrueType font as WOFF 1.0 (W3C, 2012), which deflates each of its tables and halves its size. Plain fonts made the starter's page 1,055 kB rather than 844. */
final class Woff {
    private static final int SIGNATURE = 0x774F4646;
    private static final int HEADER = 44;
    private static final int ENTRY = 20;
    private static final int TRUE_TYPE_HEADER = 12;
    private static final int TRUE_TYPE_ENTRY = 16;

    private Woff() {}

    static byte[] of(byte[] trueType) {
        ByteBuffer font = ByteBuffer.wrap(trueType);
        short tables = font.getShort(4);
        ByteBuffer woff = ByteBuffer.allocate(trueType.length + HEADER + ENTRY * tables);
        int end = HEADER + ENTRY * tables;
        int unpacked = TRUE_TYPE_HEADER + TRUE_TYPE_ENTRY * tables;
        font.position(TRUE_TYPE_HEADER);
        woff.position(HEADER);
        for (int i = 0; i < tables; i++) {
            int tag = font.getInt();
            int checksum = font.getInt();
            int offset = font.getInt();
            int length = font.getInt();
            byte[] packed = pack(Arrays.copyOfRange(trueType, offset, offset + length));
            woff.putInt(tag)
                    .putInt(end)
                    .putInt(packed.length)
                    .putInt(length)
                    .putInt(checksum)
                    .put(end, packed);
            end += padded(packed.length);
            unpacked += padded(length);
        }
        woff.position(0);
        woff.putInt(SIGNATURE)
                .putInt(font.getInt(0))
                .putInt(end)
                .putShort(tables)
                .putShort((short) 0)
                .putInt(unpacked);
        return Arrays.copyOf(woff.array(), end);
    }

    private static byte[] pack(byte[] table) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(table);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.size() < table.length ? packed.toByteArray() : table;
    }

    private static int padded(int length) {
        return (length + 3) / 4 * 4;
    }
}
