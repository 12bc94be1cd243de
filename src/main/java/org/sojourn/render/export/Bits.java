package org.sojourn.render.export;

import java.util.Arrays;

/** Bytes that are filled from their lowest bit. */
final class Bits {
    private byte[] bytes;
    private int size;
    private long waiting;
    private int bitsWaiting;

    Bits(int likelyBytes) {
        bytes = new byte[likelyBytes + Long.BYTES];
    }

    /** Adds a value's lowest bits, up to 32 of them. */
    Bits put(int value, int count) {
        if (bytes.length - size < Long.BYTES) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        waiting |= (value & ((1L << count) - 1)) << bitsWaiting;
        for (bitsWaiting += count; bitsWaiting >= Byte.SIZE; bitsWaiting -= Byte.SIZE) {
            bytes[size++] = (byte) waiting;
            waiting >>>= Byte.SIZE;
        }
        return this;
    }

    Bits align() {
        return put(0, (Byte.SIZE - bitsWaiting) % Byte.SIZE);
    }

    byte[] bytes() {
        return Arrays.copyOf(bytes, size);
    }
}
