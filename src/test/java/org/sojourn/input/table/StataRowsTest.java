package org.sojourn.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.input.table.StataFile.Type;

class StataRowsTest {
    /** Synthetic rows from write_dta(version = 8) of R's haven 2.5.1, gzipped. The third size is tagged_na("a"). */
    private static final String HAVEN_8 = """
        H4sIAAAAAAACAytkYmRgZWBmoAEwMlRwSU1WMDIwMlMwsLQyMWP4//8/29/izKpUvPpSEivxG5xYQsDmxKLURLwKiksS01OJ9Yeq
        oYGeQTqUXZKCEC9JRrB1LYsR6o3g6gcDIMmzo2DwgR/2YGr/YQcGBuaSgzmZTodbcxLzUhjhKg7sh9AfwHTBzJaDEP53YI4DMxgf
        1ENEELRPYkFBJjjnqxKZSJiAmBfKZoeaDnKDf/bhJXkpDD75yYk5DABhy7MPUQQAAA==
        """;

    /** The same from write_dta(version = 15), with a column of strL. */
    private static final String HAVEN_15 = """
        H4sIAAAAAAACA+1ZP4/TMBR3KRQYkLiVLl26IMBthU4UPRmEECBddTfcwFi9JOYa4TaRbZDKApzgG7DcxsD3OE79CHwBPgLTcQsK
        dpyQ3iExZMlJ+PeGn59j570k/vP8AkqjxmmkkcGMY8QlA8kFR8XZcDgGWioQLDVPpG0w2X0CtFJhi3UIIUC3GGyzNnEAus1AYMAF
        s4orgY7n3Ficp2xjNOw95mFvNBht9gbj+3c3gVZXgZbOzDFlxS3J54K7LcfPCg4vOv5U8K9Ljm9edfztuuPjgt9vOH5+w/GtruN7
        3dJ3axVeo4wxEHyqlylX7Diz0iEnGXkH9MxF23iBxn2m4jecNIkIl43aJ6hJww5Ijo06YAbxXqODYJHoZgdhPkHchACVSC1ipdm/
        O/xpBi8SOUetWH84uDPYq2G9r6N6bvd1WLPj7bGq13E4qvmMdS0CLd+vWbTEKz7N1+ap+1jE479H46tX47Cr19mZUYUDea2fKh4e
        Hh4eHg0fNE7tyxDOUGKouTSHiTg0FfSvmgg1Fhv4yYOcDlcPCWnrIxE/Wn0UuIhsbqFDWmumvh46/pFzevDhyOk/syzrkAtVw9b3
        t65Q8QTTNCbttXsCzZ0ApaVx+unujk2ilOb2D66YY2zgxYsXL168ePFyPoQUwUoZ8exbRc0SqW0WNw9n1jOLRhOBYP1zklmyXl8r
        ypeL6M2GXTsvV18WEZkkIQr7w8q4fCoNZOPI6mfZb9Ss8344GwAA
        """;

    @TempDir
    Path folder;

    private OpenedTable read(byte[] bytes) throws IOException {
        return OpenedTable.of(folder.resolve("data"), bytes);
    }

    private List<String> unpacked(String base64) throws IOException {
        try (InputStream bytes = new GZIPInputStream(
                new ByteArrayInputStream(Base64.getMimeDecoder().decode(base64)))) {
            return read(bytes.readAllBytes()).lines();
        }
    }

    @Test
    void havensFilesGiveWhatWasWritten() throws IOException {
        String first = "1.5|1987-09-06|1987-09-06|Åland|1=Local";
        String second = "-0.1250|1959-12-31|1959-12-31||-9=Okänd";
        String note = "|" + "ab".repeat(1100);
        assertThat(unpacked(HAVEN_8)).containsExactly("size|day|at|area|stage", first, second, "|||Lappi|3");
        assertThat(unpacked(HAVEN_15))
                .containsExactly("size|day|at|area|stage|note", first + note, second + "|short", "|||Lappi|3" + note);
    }

    /** Each type's largest value, then its missing values . and .z. */
    static StataFile everyType(int release, boolean big) {
        return new StataFile(release, big)
                .with("b", Type.BYTE, "%8.0g", List.of(1, -9, 100, 101, 127))
                .with("i", Type.INT, "%8.0g", List.of(1, -32_767, 32_740, 32_741, 32_767))
                .with("l", Type.LONG, "%12.0g", List.of(0, -70_000, 2_147_483_620, 2_147_483_621, 2_147_483_647))
                .with("f", Type.FLOAT, "%9.0g", List.of(0.1, -26.7, 16_777_216, 0x1p127, 0x1.01ap127))
                .with("d", Type.DOUBLE, "%10.0g", List.of(0.1 + 0.2, -1e-5, 1234567890123456L, 0x1p1023, 0x1.01ap1023))
                .with("s", Type.STR12, "%12s", List.of("", "twelve chars", "Åland", "# Note: a", "Source: b"))
                .with("t", release < 117 ? Type.STR12 : Type.STRL, "%9s", List.of("x", "y", "x", "", ""));
    }

    @ParameterizedTest
    @ValueSource(ints = {113, 114, 115, 117, 118, 119, 120, 121})
    void everyTypeIsReadInBothByteOrders(int release) throws IOException {
        for (boolean big : List.of(false, true)) {
            assertThat(read(everyType(release, big).bytes()).lines())
                    .containsExactly(
                            "b|i|l|f|d|s|t",
                            "1=Local|1|0|0.1|0.3||x",
                            "-9=Unknown|-32767|-70000|-26.7|-0.00001|twelve chars|y",
                            "100|32740|2147483620|16777216|1234567890123456|Åland|x",
                            "|||||# Note: a|",
                            "|||||Source: b|");
        }
    }

    /** From 1960 to 1987 are 27 years with 7 leap days, and 6 September is day 249: 9855 + 7 + 248 = 10110. */
    @ParameterizedTest
    @CsvSource({
        "%d, 10110, 1987-09-06",
        "%dD_m_Y, 10110.9, 1987-09-06",
        "%-tdCCYY, -0.5, 1959-12-31",
        "%tc, 873590399000, 1987-09-06",
        "%tC, 873504014000, 1987-09-06",
        "%tm, 332, 1987-09",
        "%tm, -1, 1959-12",
        "%ty, 1987, 1987",
        "%tq, 110, 1987q3",
        "%th, -1, 1959h2",
        "%tw, 52, 1961w1",
        "%9.0g, 10110, 10110"
    })
    void aTimeFormatGivesItsDate(String format, double value, String text) throws IOException {
        StataFile file = new StataFile(114, false).with("time", Type.DOUBLE, format, List.of(value));
        assertThat(read(file.bytes()).lines()).containsExactly("time", text);
    }

    @Test
    void randomFloatsOfSixDigitsComeBackAsTyped() throws IOException {
        Random random = new Random(1);
        List<BigDecimal> typed = Stream.generate(
                        () -> BigDecimal.valueOf(random.nextInt(-999_999, 999_999), random.nextInt(9)))
                .limit(20_000)
                .toList();
        List<String> lines = read(new StataFile(118, true)
                        .with("x", Type.FLOAT, "%9.0g", typed)
                        .bytes())
                .lines();
        for (int row = 0; row < typed.size(); row++) {
            assertThat(new BigDecimal(lines.get(row + 1).replaceFirst("=.*", "")))
                    .isEqualByComparingTo(typed.get(row));
        }
    }

    private static byte[] area(String name, String encoding) {
        return new StataFile(115, false)
                .in(encoding)
                .with("area", Type.STR12, "%12s", List.of(name))
                .bytes();
    }

    @Test
    void anOldFilesEncodingIsAssumedWithANoticeOrAskedFor() throws IOException {
        OpenedTable western = read(area("Åland", "windows-1252"));
        assertThat(western.lines()).containsExactly("area", "Åland");
        assertThat(western.notices()).singleElement().asString().contains("Windows-1252");
        byte[] slovak = area("Piešťany", "windows-1250");
        assertThatThrownBy(() -> read(slovak))
                .isInstanceOfSatisfying(
                        SettingNeeded.class,
                        e -> assertThat(e.remedy().toString()).startsWith("encoding: windows-1250"));
        OpenedTable stated = OpenedTable.of(folder.resolve("data"), slovak, Charset.forName("windows-1250"));
        assertThat(stated.lines()).containsExactly("area", "Piešťany");
        assertThat(stated.notices()).isEmpty();
    }

    @Test
    void whatIsNotReadSaysWhy() {
        byte[] endless = everyType(115, true).bytes();
        endless[6] = 0x7f;
        assertThatThrownBy(() -> read(endless)).hasMessageContaining("more than 50,000,000 rows");
        assertThatThrownBy(() -> read(everyType(110, true).bytes())).hasMessageContaining("Stata 7");
        assertThatThrownBy(() -> read(everyType(122, true).bytes())).hasMessageContaining("saveold");
        assertThatThrownBy(() -> read(OpenedTable.gzipped("<stata_dta>"))).hasMessageContaining("Unpack");
    }

    @ParameterizedTest
    @ValueSource(ints = {113, 117, 119})
    void aCutFileIsRefused(int release) {
        byte[] whole = everyType(release, false).bytes();
        // A file without tags that ends just before its labels is a sound one.
        int labels = release == 113 ? whole.length - 78 : -1;
        for (int length = whole.length - 1; length > 11; length -= whole.length - length < 500 ? 1 : 17) {
            byte[] cut = Arrays.copyOf(whole, length);
            if (length != labels) {
                assertThatThrownBy(() -> read(cut))
                        .isInstanceOf(IOException.class)
                        .hasMessageContaining("cut short");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {113, 117, 119})
    void aCorruptedFileIsReadOrRefusedInWords(int release) {
        Random random = new Random(release);
        byte[] sound = everyType(release, release == 117).bytes();
        int refused = 0;
        for (int round = 0; round < 1000; round++) {
            try {
                assertThat(read(OpenedTable.corrupted(sound, random)).lines()).hasSizeLessThanOrEqualTo(6);
            } catch (IOException e) {
                assertThat(e).hasMessageMatching("(it|its|line|one|each) .*\\. [A-Z].*");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
