package org.sojourn.input.table;

import java.io.IOException;
import java.util.Locale;

/** Bounds far above real use, so that a wrong or hostile file is refused before it fills the memory. */
final class Limits {
    static final long ROWS = 50_000_000;
    static final int LINE = 1_000_000;
    static final int COLUMNS = 10_000;
    static final long UNPACKED_TEXT = 16_000_000_000L;
    static final long UNPACKED_WORKBOOK = 2_000_000_000L;
    static final long WORKBOOK_TEXTS = 100_000_000;
    private static final long ANY_PACKING_UP_TO = 100_000_000;
    private static final long PACKING = 200;

    private Limits() {}

    static IOException exceeded(String subject, long limit, String unit) {
        return new IOException(String.format(
                Locale.ROOT,
                "%s more than %,d %s, which is the limit. Check that it is the right file, and export only what is needed",
                subject,
                limit,
                unit));
    }

    static void checkUnpacked(long unpacked, long stored, long limit) throws IOException {
        if (unpacked > limit) {
            throw exceeded("it unpacks to", limit, "bytes");
        }
        if (unpacked > ANY_PACKING_UP_TO && unpacked / PACKING > stored) {
            throw exceeded("it unpacks to", PACKING, "times its size");
        }
    }
}
