package org.sojourn.render.export;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * A zlib stream (RFC 1950 and 1951, fixed codes) whose only matches repeat the pixel before. A chart is nearly all such
 * runs, and the JDK's Deflater spends most of a PNG's time hashing them.
 */
final class RunLengths {
    private static final int PIXEL = 3;
    private static final int ZLIB_HEADER = 0x0178;
    private static final int LAST_BLOCK_WITH_FIXED_CODES = 0b011;
    private static final int END_OF_BLOCK = 256;
    private static final int SHORTEST_RUN = 3;
    private static final int LONGEST_RUN = 258;

    private final Adler32 check = new Adler32();
    private byte[] bytes = new byte[1 << 16];
    private int size;
    private long pending;
    private int pendingBits;

    RunLengths() {
        bits(ZLIB_HEADER, 16);
        bits(LAST_BLOCK_WITH_FIXED_CODES, 3);
    }

    void write(byte[] row) {
        check.update(row);
        int at = 0;
        while (at < row.length) {
            int run = at < PIXEL || row[at] != row[at - PIXEL] ? 0 : run(row, at);
            if (run < SHORTEST_RUN) {
                symbol(row[at++] & 0xFF);
            } else {
                repeat(run);
                at += run;
            }
        }
    }

    byte[] finish() {
        symbol(END_OF_BLOCK);
        bits(0, 7); // Completes the last byte.
        return ByteBuffer.allocate(size + 4)
                .put(bytes, 0, size)
                .putInt((int) check.getValue())
                .array();
    }

    private static int run(byte[] row, int at) {
        int end = Math.min(row.length, at + LONGEST_RUN);
        int same = Arrays.mismatch(row, at, end, row, at - PIXEL, end - PIXEL);
        return same < 0 ? end - at : same;
    }

    /** The length and distance codes of section 3.2.5. */
    private void repeat(int length) {
        if (length == LONGEST_RUN) {
            symbol(285);
        } else {
            int excess = length - SHORTEST_RUN;
            int extraBits = Math.max(0, 29 - Integer.numberOfLeadingZeros(excess));
            symbol(257 + 4 * extraBits + (excess >> extraBits));
            bits(excess & ((1 << extraBits) - 1), extraBits);
        }
        code(PIXEL - 1, 5);
    }

    /** The fixed codes of section 3.2.6. */
    private void symbol(int symbol) {
        if (symbol < 144) {
            code(0x30 + symbol, 8);
        } else if (symbol < 256) {
            code(0x190 + symbol - 144, 9);
        } else if (symbol < 280) {
            code(symbol - 256, 7);
        } else {
            code(0xC0 + symbol - 280, 8);
        }
    }

    private void code(int code, int length) {
        bits(Integer.reverse(code) >>> (32 - length), length);
    }

    private void bits(int value, int count) {
        pending |= (long) value << pendingBits;
        for (pendingBits += count; pendingBits >= 8; pendingBits -= 8) {
            if (size == bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * size);
            }
            bytes[size++] = (byte) pending;
            pending >>>= 8;
        }
    }
}
