package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.config.FileForm;

/** Expected values are worked by hand, or are the values that were written. */
class SasReadingTest {
    @TempDir
    Path folder;

    private FileForm form;

    @BeforeEach
    void chooseNoSettings() {
        form = StoredRows.plainForm(folder);
    }

    private StoredRows read(byte[] bytes) throws IOException {
        return StoredRows.of(folder, form, bytes);
    }

    @ParameterizedTest
    @CsvSource({
        "YYMMDD10., 366, 1961-01-01",
        "EURDFDD, -0.5, 1959-12-31",
        "DATETIME, 86399, 1960-01-01",
        "IS8601DT, -1, 1959-12-31",
        "TIME, 3600, 3600",
        "DATEGROUP, 3, 3",
        "DATE, NaN, ''"
    })
    void aFormatTellsDatesFromNumbers(String format, double value, String text) throws IOException {
        byte[] file = SasFile.of(List.of("age", "x"), List.of(List.of(50, new SasFile.Formatted(value, format))));
        assertThat(read(file).rows()).containsExactly("age,x", "50," + text);
    }

    @Test
    void noEncodingIsWindows1252() throws IOException {
        byte[] file = SasFile.of(List.of("age", "x"), List.of(List.of(50, "ä")));
        assertThat(read(file).notices()).isEmpty();
        file[70] = 0;
        assertThat(read(file).rows()).contains("50,Ã¤");
        assertThat(read(file).notices()).contains("Windows-1252");
    }

    /** Thirteen columns of 24 letters are 312 bytes: 256 + 0x26 + 18, or 5 + 16 * 0x12 + 19. */
    @ParameterizedTest
    @CsvSource({
        "SASYZCRL, 412661, a",
        "SASYZCRL, 5124d1, @",
        "SASYZCRL, 412061c061826161 61, a",
        "SASYZCR2, 8000151261, a",
        "SASYZCR2, 1c00 616263 2000ff 200007 f000, abc"
    })
    void compressedRowsAreUnpacked(String compression, String packed, String letters) throws IOException {
        byte[] row = HexFormat.of().parseHex(packed.replace(" ", ""));
        List<String> names = IntStream.range(0, 13).mapToObj(at -> "x" + at).toList();
        byte[] file = new SasFile(4, ByteOrder.LITTLE_ENDIAN, compression, any -> row, Set.of())
                .write(names, List.of(Collections.nCopies(13, "")));
        assertThat(read(file).rows().get(1))
                .isEqualTo(String.join(",", Collections.nCopies(13, letters.repeat(24 / letters.length()))));
    }

    private static byte[] runLength(byte[] row) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (int at = 0, run; at < row.length; at += run) {
            run = 1;
            while (at + run < row.length && row[at + run] == row[at]) {
                run++;
            }
            if (run >= 18) {
                packed.writeBytes(new byte[] {0x40, (byte) (run - 18), row[at]});
            } else if (run >= 3) {
                packed.writeBytes(new byte[] {(byte) (0xc0 + run - 3), row[at]});
            } else {
                packed.write(0x80 + run - 1);
                packed.write(row, at, run);
            }
        }
        return packed.toByteArray();
    }

    private static byte[] randomFile(Random random, List<String> expected) {
        List<List<Object>> rows = new ArrayList<>();
        Set<Integer> deleted = new HashSet<>();
        expected.add("year,age,area");
        for (int row = 0, count = 1 + random.nextInt(40); row < count; row++) {
            rows.add(List.of(1950 + random.nextInt(70), random.nextInt(99) + 0.5, "ö".repeat(random.nextInt(12))));
            if (random.nextInt(5) == 0) {
                deleted.add(row);
            } else {
                expected.add("%s,%s,%s".formatted(rows.get(row).toArray()));
            }
        }
        return new SasFile(
                        random.nextBoolean() ? 4 : 8,
                        random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                        random.nextBoolean() ? "" : "SASYZCRL",
                        row -> random.nextInt(4) == 0 ? row : runLength(row),
                        deleted)
                .write(List.of("year", "age", "area"), rows);
    }

    @Test
    void everyLayoutGivesTheRowsThatAreNotDeletedAndIsRefusedWhenCut() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<String> expected = new ArrayList<>();
            byte[] file = randomFile(random, expected);
            assertThat(read(file).rows()).as("trial %d", trial).isEqualTo(expected);
            byte[] cut = Arrays.copyOf(file, 16 + random.nextInt(file.length - 16));
            assertThatIOException().isThrownBy(() -> read(cut)).withMessageContaining("cut short");
        }
    }

    @Test
    void aCorruptedFileIsRefusedOrGainsNoRows() {
        Random random = new Random(2);
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            List<String> expected = new ArrayList<>();
            byte[] file = randomFile(random, expected);
            int[] used = IntStream.range(17, file.length)
                    .filter(at -> file[at] != 0 || file[at - 1] != 0)
                    .toArray();
            file[used[random.nextInt(used.length)]] = (byte) random.nextInt(256);
            try {
                assertThat(read(file).rows()).as("trial %d", trial).hasSizeLessThanOrEqualTo(expected.size());
            } catch (IOException e) {
                assertThat(e.getMessage()).containsAnyOf("damaged", "the limit", "line ");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
