package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** Bounds far above real use, so that a wrong file is refused before it fills the memory or the day. */
final class FileLimits {
    static final long ROWS = 50_000_000;
    static final int LINE = 1_000_000;
    static final int COLUMNS = 10_000;
    static final long TEXT = 16_000_000_000L;
    static final long UNPACKED_WORKBOOK = 2_000_000_000L;
    static final long WORKBOOK_TEXTS = 100_000_000;

    /** So many bytes, or a million lines, are enough to judge the rest of a file by. */
    static final long FAIR_SAMPLE = 100_000_000;

    private static final long PACKING = 200;

    private FileLimits() {}

    static BadFile exceeded(Text limit) {
        return new BadFile(Text.sentences(limit, say("table.limit.advice")));
    }

    static void checkPacking(long unpacked, long stored) throws IOException {
        if (unpacked > FAIR_SAMPLE && unpacked / PACKING > stored) {
            throw exceeded(say("table.limit.packing", Numeral.of(PACKING)));
        }
    }
}
