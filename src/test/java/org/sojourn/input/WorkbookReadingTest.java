package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.config.FileForm;
import org.sojourn.input.table.Workbooks;

/** Expected values are worked by hand. */
class WorkbookReadingTest {
    @TempDir
    Path folder;

    private FileForm form;

    @BeforeEach
    void chooseNoSettings() {
        form = StoredRows.plainForm(folder);
    }

    private StoredRows read(WorkbookFile file) throws IOException {
        return StoredRows.of(folder, form, file.bytes());
    }

    private static WorkbookFile withCell(String cell) {
        return new WorkbookFile()
                .with("sharedStrings", "<si><t>age</t></si><si><r><t>a </t></r><r><t>b</t></r><rPh><t>c</t></rPh></si>")
                .rows("<row r='1'><c r='A1' t='s'><v>0</v></c><c t='str'><v>x</v></c></row><row><c><v>50</v></c>" + cell
                        + "</row>");
    }

    private static WorkbookFile formatted(String code) {
        return withCell("<c s='1'><v>36526.75</v></c>")
                .with(
                        "styles",
                        "<numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts>"
                                + "<cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf numFmtId='164'/></cellXfs>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        <c t='s'><v>1</v></c> | a b
        <c t='inlineStr'><is><t>F_x000D__x000a_</t></is></c> | F
        <c t='str'><v>_x005F_x0041_ _x0024_</v></c> | _x0041_ $
        <c t='d'><v>2019-06-01T23:30:00Z</v></c> | 2019-06-01
        <c s='3'><v>0.30000000000000004</v></c> | 0.3
        <c t='b'><v>1</v></c> | true
        <c t='e'><f>1/0</f><v>#DIV/0!</v></c> | #DIV/0!!
        <c t='e'><v>#SPILL!</v></c> | #SPILL!!
        <c t='e'><v>#N/A</v></c> | #N/A
        <c><f>A2</f><v>50</v></c> | 50
        <c><f>A2</f><v/></c> | =A2!
        <c t='str'><f t='shared' si='0'/></c> | =!
        <c t='str'><f>T(1)</f><v/></c> | ""
        """)
    void aCellGivesItsText(String cell, String text) throws IOException {
        assertThat(read(withCell(cell)).rows()).containsExactly("age,x", "50," + text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        #,##0\\ _D_M | 36526.75
        [Red]0*d "days" | 36526.75
        h:mm | 36526.75
        _(yyyy\\-mm\\-dd hh:mm | 2000-01-01
        [$-409]d mmm | 2000-01-01
        """)
    void aFormatTellsDatesFromNumbers(String code, String text) throws IOException {
        assertThat(read(formatted(code)).rows()).contains("50," + text);
    }

    @Test
    void daysMayCountFrom1904() throws IOException {
        assertThat(read(formatted("d/m/y").from1904()).rows()).contains("50,2004-01-02");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        year,age,x~1990,50,a~,51,hidden~1991,52, | A2:A3 C2:C3 | year,age,x~1990,50,a~1990,51,a~1991,52,
        year,age,x,y~1990,50,a,~1990,51,, | C2:D3 | year,age,x,y~1990,50,a,a~1990,51,a,a
        2015~year,age,x~1990,50,a~Source: us | A1:C1 A4:C4 | year,age,x~1990,50,a
        year,age,x~1990,50,a~Note:,see us | B3:C3 | year,age,x~1990,50,a
        year,age~,~1990,50~, | A1:A2 B1:B2 A3:A4 B3:B4 | year,age~1990,50
        year,age,Sex,~,,men,women~1990,50,1,2 | A1:A2 B1:B2 C1:D1 | year,age,men,women~1990,50,1,2
        year,age,,x~1990,50,54,a | B1:C1 | year,age,column 3,x~1990,50,54,a
        """)
    void mergedValuesFillTheirRangesButTitlesDoNot(String table, String ranges, String rows) throws IOException {
        assertThat(read(new WorkbookFile().table(table).merged(ranges.split(" ")))
                        .rows())
                .containsExactly(rows.split("~"));
    }

    @Test
    void overlappingRangesAreRefused() {
        assertThatIOException()
                .isThrownBy(
                        () -> read(new WorkbookFile().table("year,age~1,2~3,4").merged("A2:B2", "B2:B3")))
                .withMessageContainingAll("line 2", "overlap");
    }

    @Test
    void mergingEqualNeighboursChangesNoRow() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            WorkbookFile file = new WorkbookFile();
            List<String> expected = new ArrayList<>(List.of("year,age"));
            StringBuilder stored = new StringBuilder("year,age");
            for (int year = 1990; year < 1995; year++) {
                int count = 1 + random.nextInt(40);
                file.merged("A" + (expected.size() + 1) + ":A" + (expected.size() + count));
                for (int age = 0; age < count; age++) {
                    expected.add(year + "," + age);
                    stored.append("~" + (age == 0 ? year : "") + "," + age);
                }
            }
            byte[] bytes = file.table(stored.toString()).bytes();
            StoredRows read = StoredRows.of(folder, form, bytes);
            assertThat(read.rows()).isEqualTo(expected);
            assertThat(read.notices()).contains("merged cells");
            byte[] cut = Arrays.copyOf(bytes, 4 + random.nextInt(bytes.length - 4));
            assertThatIOException()
                    .isThrownBy(() -> StoredRows.of(folder, form, cut))
                    .withMessageContaining("cut short");
        }
    }

    @Test
    void aCorruptedSheetIsReadOrRefusedInPlainWords() {
        Random random = new Random(2);
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            char[] cell = "<c r='B2' s='0' t='s'><v>1</v></c></row><row r='3'><c r='B3'><v>1e2</v></c>".toCharArray();
            cell[random.nextInt(cell.length)] = "<>'&-09AZe ".charAt(random.nextInt(11));
            try {
                assertThat(read(withCell(new String(cell)).merged("A2:A3")).rows())
                        .hasSizeBetween(2, 3);
            } catch (IOException e) {
                assertThat(e.getMessage()).containsAnyOf("damaged", "the limit");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void onlyAWorkbookHasSheets() throws IOException {
        Path file = Files.write(folder.resolve("book"), new WorkbookFile().bytes());
        assertThat(Workbooks.sheets(file)).containsExactly("Data");
        assertThat(Workbooks.sheets(Files.writeString(file, "year,age"))).isEmpty();
    }
}
