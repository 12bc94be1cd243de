package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.analysis.naturalhistory.RoundsReader;

/** Each limit on a data file is refused by name. */
class FileLimitsTest {
    @TempDir
    Path folder;

    private String problems(byte[] bytes) {
        return ReadFile.of(folder, "cases", "", bytes).problems();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void aLineHasBoundedLengthAndCells() {
        assertThat(problems(bytes("year,age\n" + "1".repeat(1_000_001)))).contains("line 2", "1,000,000 characters");
        assertThat(problems(bytes("year,age\n" + "1,".repeat(10_000)))).contains("line 2", "10,000 columns");
        assertThat(problems(bytes("year,age\n1990,\"50\n" + "1990,50\n".repeat(200_000))))
                .contains("line 2", "quotation mark");
    }

    /** Gzipped files may be joined end to end, which makes a long one cheaply. */
    private static byte[] packed(String rows, int times) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(RandomForm.packed(bytes("year,age\n")));
        byte[] part = RandomForm.packed(bytes(rows));
        for (int time = 0; time < times; time++) {
            file.write(part);
        }
        return file.toByteArray();
    }

    @Test
    void aLongFileIsRefusedFromItsStart() throws IOException {
        assertThat(problems(packed("\n".repeat(1000), 60_000))).contains("50,000,000 rows");
        assertThat(problems(packed(" ".repeat(500_000) + "\n", 1000))).contains("200 times its size");
    }

    private static byte[] workbook(String rows) throws IOException {
        return new WorkbookFile().rows(rows).bytes();
    }

    @Test
    void aWorkbookHasBoundedCellsAndRows() throws IOException {
        assertThat(problems(workbook("<row><c>" + "x".repeat(2_000_000)))).contains("1,000,000 characters");
        assertThat(problems(workbook("<row>" + "<c/>".repeat(2_000_000)))).contains("10,000 columns");
        assertThat(problems(workbook("<row><c r=\"ZZZZZZ1\"/>"))).contains("10,000 columns");
    }

    @Test
    void smallKindsOfDataHaveFewerRows() {
        String rounds = "district,round,mode,from,to,women,cancers\n" + "Espoo,1,screen,,,100,1\n".repeat(10_001);
        assertThat(new Folder(folder)
                        .with("table", rounds)
                        .problems(
                                RandomTable.of(RoundsReader.FILE, new Random(1)).configuration(""))
                        .get(0))
                .contains("more than 10,000 rows");
    }
}
