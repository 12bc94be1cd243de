package org.sojourn.input.table;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The two ways in which SAS compresses a row. In both, a command's byte holds its kind and then a small number. */
enum SasCompression {
    /** COMPRESS=CHAR. */
    RUN_LENGTH,
    /** COMPRESS=BINARY, which is Ross data compression. */
    BINARY;

    /** What the commands 5 to 7, and 13 to 15, repeat. */
    private static final String FILLERS = "@ \0";

    /** Fills the row exactly; going past the end of either buffer throws an unchecked exception. */
    void unpack(ByteBuffer packed, ByteBuffer row) throws IOException {
        row.clear();
        while (packed.hasRemaining()) {
            if (this == RUN_LENGTH) {
                runLengthCommand(packed, row);
            } else {
                binaryGroup(packed, row);
            }
        }
        if (row.hasRemaining()) {
            throw SasPages.damaged();
        }
    }

    private static void runLengthCommand(ByteBuffer packed, ByteBuffer row) throws IOException {
        int command = next(packed);
        int kind = command >> 4;
        int n = command & 0xf;
        switch (kind) {
            case 0, 1 -> copy(packed, row, 4096 * kind + 256 * n + next(packed) + 64);
            case 2 -> copy(packed, row, n + 96);
            case 4 -> repeat(row, 256 * n + next(packed) + 18, next(packed));
            case 5, 6, 7 -> repeat(row, 256 * n + next(packed) + 17, FILLERS.charAt(kind - 5));
            case 8, 9, 10, 11 -> copy(packed, row, 16 * (kind - 8) + n + 1);
            case 12 -> repeat(row, n + 3, next(packed));
            case 13, 14, 15 -> repeat(row, n + 2, FILLERS.charAt(kind - 13));
            default -> throw SasPages.damaged();
        }
    }

    /** Sixteen bits say which of the next sixteen items are commands; the others are plain bytes. */
    private static void binaryGroup(ByteBuffer packed, ByteBuffer row) {
        int commands = next(packed) << Byte.SIZE | next(packed);
        for (int bit = 0x8000; bit > 0 && packed.hasRemaining(); bit >>= 1) {
            int item = next(packed);
            if ((commands & bit) == 0) {
                row.put((byte) item);
                continue;
            }
            int kind = item >> 4;
            int n = item & 0xf;
            switch (kind) {
                case 0 -> repeat(row, n + 3, next(packed));
                case 1 -> repeat(row, n + 16 * next(packed) + 19, next(packed));
                case 2 -> copyEarlier(row, n + 16 * next(packed) + 3, next(packed) + 16);
                default -> copyEarlier(row, n + 16 * next(packed) + 3, kind);
            }
        }
    }

    private static int next(ByteBuffer packed) {
        return packed.get() & 0xff;
    }

    private static void copy(ByteBuffer packed, ByteBuffer row, int count) {
        for (int done = 0; done < count; done++) {
            row.put(packed.get());
        }
    }

    private static void repeat(ByteBuffer row, int count, int value) {
        for (int done = 0; done < count; done++) {
            row.put((byte) value);
        }
    }

    private static void copyEarlier(ByteBuffer row, int distance, int count) {
        for (int done = 0; done < count; done++) {
            row.put(row.get(row.position() - distance));
        }
    }
}
