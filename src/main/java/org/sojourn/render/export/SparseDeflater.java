package org.sojourn.render.export;

import java.util.Arrays;

/**
 * Packs a picture's rows as a zlib stream (RFC 1950) of one block (RFC 1951). A chart's filtered rows are 96% zeros, on
 * which zlib spends as long as on the rest. This leaps over them, and seeks other repeats only within a row.
 */
final class SparseDeflater {
    private static final int SHORTEST = 4;
    private static final int LONGEST = 258;
    private static final int FURTHEST = 32_768;
    private static final int HASH_BITS = 12;
    private static final int ADLER_MODULUS = 65_521;
    private static final int END = 256;
    private static final int SYMBOLS = 286;
    private static final int DISTANCES = 30;

    /** The two halves of the Adler-32 checksum. */
    private long sum = 1;

    private long sumOfSums;
    private byte[] zeros = new byte[0];

    /** Where some four bytes were last seen. A place from an earlier row is harmless, since each is checked. */
    private final int[] lastSeen = new int[1 << HASH_BITS];

    private final int[] symbolCounts = new int[SYMBOLS];
    private final int[] distanceCounts = new int[DISTANCES];

    /** Each is a byte, or a repeat's length in the upper half and its distance in the lower. */
    private int[] tokens = new int[1 << 16];

    private int size;

    void add(byte[] row) {
        addToChecksum(row);
        if (tokens.length - size < row.length) {
            tokens = Arrays.copyOf(tokens, 2 * tokens.length + row.length);
        }
        int at = 0;
        while (at < row.length) {
            int from = at + SHORTEST > row.length ? at : candidate(row, at);
            int length = from < at && at - from <= FURTHEST ? alike(row, from, at) : 0;
            if (length < SHORTEST) {
                symbolCounts[row[at] & 0xff]++;
                tokens[size++] = row[at++] & 0xff;
            }
            for (; length >= SHORTEST; length -= LONGEST) {
                int part = Math.min(length, LONGEST);
                symbolCounts[lengthSymbol(part)]++;
                distanceCounts[distanceSymbol(at - from)]++;
                tokens[size++] = part << 16 | (at - from);
                at += part;
                from += part;
            }
        }
    }

    private void addToChecksum(byte[] row) {
        zeros = zeros.length == row.length ? zeros : new byte[row.length];
        long first = sum;
        long second = sumOfSums + first * row.length;
        int at = 0;
        int skipped;
        while ((skipped = Arrays.mismatch(row, at, row.length, zeros, at, row.length)) >= 0) {
            for (at += skipped; at < row.length && row[at] != 0; at++) {
                first += row[at] & 0xff;
                second += (long) (row[at] & 0xff) * (row.length - at);
            }
        }
        sum = first % ADLER_MODULUS;
        sumOfSums = second % ADLER_MODULUS;
    }

    private int candidate(byte[] row, int at) {
        int four = row[at] << 24 | (row[at + 1] & 0xff) << 16 | (row[at + 2] & 0xff) << 8 | (row[at + 3] & 0xff);
        if (four == 0 && at > 0 && row[at - 1] == 0) {
            return at - 1;
        }
        int slot = (four * 0x9E3779B1) >>> (Integer.SIZE - HASH_BITS);
        int from = lastSeen[slot];
        lastSeen[slot] = at;
        return from;
    }

    private static int alike(byte[] row, int from, int at) {
        if (row[from] != row[at]) {
            return 0;
        }
        int left = row.length - at;
        int length = Arrays.mismatch(row, from, from + left, row, at, row.length);
        return length < 0 ? left : length;
    }

    byte[] finish() {
        symbolCounts[END]++;
        HuffmanCode symbols = new HuffmanCode(symbolCounts);
        HuffmanCode distances = new HuffmanCode(distanceCounts);
        Bits bits = new Bits(size);
        // The zlib header; the last block, with codes of its own; all symbols, distances and lengths of code are
        // listed.
        bits.put(0x0178, 16)
                .put(0b101, 3)
                .put(SYMBOLS - 257, 5)
                .put(DISTANCES - 1, 5)
                .put(15, 4);
        // The three abbreviations go unused, so each length of code is its own four bits.
        for (int i = 0; i < 19; i++) {
            bits.put(i < 3 ? 0 : 4, 3);
        }
        symbols.describe(bits);
        distances.describe(bits);
        for (int i = 0; i < size; i++) {
            int length = tokens[i] >>> 16;
            int rest = tokens[i] & 0xffff;
            if (length == 0) {
                symbols.put(rest, bits);
            } else {
                symbols.put(lengthSymbol(length), bits);
                bits.put(length - 3, length == LONGEST ? 0 : extraBits(length - 3, 2));
                distances.put(distanceSymbol(rest), bits);
                bits.put(rest - 1, extraBits(rest - 1, 1));
            }
        }
        symbols.put(END, bits);
        return bits.align()
                .put(Integer.reverseBytes((int) (sumOfSums << 16 | sum)), 32)
                .bytes();
    }

    private static int lengthSymbol(int length) {
        return length == LONGEST ? SYMBOLS - 1 : END + 1 + symbol(length - 3, 2);
    }

    private static int distanceSymbol(int distance) {
        return symbol(distance - 1, 1);
    }

    /** A symbol holds a value's size and so many bits after its highest. The other bits follow it. */
    private static int symbol(int value, int kept) {
        int extra = extraBits(value, kept);
        return (extra << kept) + (value >> extra);
    }

    private static int extraBits(int value, int kept) {
        return Math.max(0, 31 - Integer.numberOfLeadingZeros(value) - kept);
    }
}
