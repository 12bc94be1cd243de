package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.config.DataKind;

/** Expected values are worked by hand. */
class FormsTest {
    @TempDir
    Path folder;

    private ReadFile read(String kind, String settings, String text, String... names) {
        return ReadFile.of(
                folder,
                kind,
                settings == null ? "" : settings,
                text.replace('~', '\n').getBytes(StandardCharsets.UTF_8),
                names);
    }

    private ReadFile column(String name, String settings, String cells) {
        return read("cases", settings, "id;" + name + "~1;" + cells.replace("~", "~1;"), name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        diagnosis_date | | 01/02/2003~13/02/2003 | 2003-02-01
        diagnosis_date | | 01/02/2003~2/13/2003 0:00 | 2003-01-02
        diagnosis_date | dates: mdy | 01/02/2003 | 2003-01-02
        diagnosis_date | | 06SEP1987:00:00:00 | 1987-09-06
        diagnosis_date | | September 6, 1987 | 1987-09-06
        diagnosis_date | dates: excel | 36526.5 | 2000-01-01
        diagnosis_date | dates: sas | -1 | 1959-12-31
        diagnosis_date | twoDigitYears: {diagnosis_date: 1925-2024} | 6-Sep-25 | 1925-09-06
        follow_up_months | | 1,234~0,5 | 1.234
        follow_up_months | | 1,234~1,234.5 | 1234.0
        follow_up_months | decimal: comma | 1.234 | 1234.0
        age | | 85 and over | 85+
        age | | 50 to 54 years | 50-54
        follow_up_months | | 1 234,500 | 1234.5
            year | twoDigitYears: {year: 1950-2049} | 5 | 2005
            age | | Under 5 | 0-4
            age | | [50,55) | 50-54
            age | | 5.0E+01 | 50
            age | | 52.000 | 52
            year | | 1,987 | 1987
            diagnosis_date | dates: dmy | 2003-02-01~13/02/2003 | 2003-02-01
            diagnosis_date | dates: r | 10957 | 2000-01-01
            year | | 1987,0 | 1987
        """)
    void aColumnDecidesItsForm(String name, String settings, String cells, String first) {
        assertThat(column(name, settings, cells).soundRows().get(0)).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        diagnosis_date | 01/02/2003~03/04/2003 | data.cases.dates
        diagnosis_date | 13/02/2003~02/13/2003 | another order
        diagnosis_date | 06SEP87 | data.cases.twoDigitYears.diagnosis_date
        diagnosis_date | 2003-01-02~13/02/2003 | may have exchanged day and month
            diagnosis_date | 13/02/2003~2003-01-02 | may have exchanged day and month
            year | 89 | data.cases.twoDigitYears.year
            age | >85 | is not an age
            count | 1,234~12 | data.cases.decimal
            diagnosis_date | 32026 | excel, sas or r
        diagnosis_date | 30.2.2003 | is not a date
        follow_up_months | 1,234~12 | data.cases.decimal
        follow_up_months | 1.234 | data.cases.decimal
        follow_up_months | 1.5~1,5 | Write them all alike
        """)
    void whatIsAmbiguousIsNotGuessed(String name, String cells, String advice) {
        assertThat(column(name, "", cells).problems()).contains(advice, name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        area,year,age~A,1990,50~Helsinki | line 3
        area,year,age~A,1990,50~~North Karelia Central Hospital,19 | line 4
        area,year,age~A,1990,50~Source: us~A,1991,50 | line 3
        A,1989,50~area,year,age~A,1990,50 | above the header
        area,year,age~"A,1990,50~B",1991,50 | quotation mark on line 2
            area,year,age~A,1990,50~B,1991,50,5 | line 3: the row has 4 cells
            [{"year": 1990}] | JSON
            <stata_dta><header> | Stata
        $FL2@(#) | SPSS
        """)
    void aDamagedOrForeignFileIsRefused(String text, String cause) {
        assertThat(read("cases", "", text, "year").problems()).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "area,year,age~A,1990,50,~A,1991,50,~A,1992,50,",
                "area,year,age,~A,1990,50~A,1991,50~A,1992,50",
                "\"area\" \"year\" \"age\"~\"7\" \"A\" 1990 50~\"3\" \"A\" 1991 50~\"9\" \"A\" 1992 50",
                "  area year age~1    A 1990  50~2    A 1991  50~3    A 1992  50",
                "area  year  age~----  ----  ---~A     1990   50~A     1991   50~A     1992   50",
                "sep=;~area; year; age~ \"A\"; 1990; 50~ \"A\"; 1991; 50~ \"A\"; 1992; 50",
                "area,_year,year,age~A,1,1990,50~A,2,1991,50~A,3,1992,50~~\"Source: the registry,~which is public\""
            })
    void theHabitsOfOtherProgramsDoNoHarm(String text) {
        assertThat(read("cases", "", text, "area", "year", "age").soundRows())
                .containsExactly("A 1990 50", "A 1991 50", "A 1992 50");
    }

    @Test
    void anEncodingIsAssumedOnlyWithANotice() {
        byte[] polish = "area,year\nŁódź,1990\n".getBytes(Charset.forName("windows-1250"));
        assertThat(ReadFile.of(folder, "cases", "encoding: windows-1250", polish, "area")
                        .soundRows())
                .containsExactly("Łódź");
        assertThat(ReadFile.of(folder, "cases", "", polish, "area").notices()).contains("Windows-1252");
        for (String mixed : List.of("area,year\nä,1990\nÃ¤,1991", "area,year\nÃ¤,1990\nä,1991")) {
            assertThat(ReadFile.of(folder, "cases", "", mixed.getBytes(StandardCharsets.ISO_8859_1), "area")
                            .problems())
                    .contains("line 3", "mixes two");
        }
    }

    @Test
    void groupedCasesLoseTheirTotalsInAnyColumn() {
        String table = "site,age,1990,1991~Total,50,5,7~Left,50,2,3~Right,50,3,4";
        assertThat(read("cases", "", table, "year", "count").soundRows())
                .containsExactly("1990 2", "1991 3", "1990 3", "1991 4");
        assertThat(read("cases", "", table.replace("Left,50,2", "Left,50,.."), "year", "count")
                        .problems())
                .contains("line 3, column \"1990\"", "83.3%");
        assertThat(read("cases", "", "age,stage_2010~50,2", "year").problems()).contains("has no column \"year\"");
    }

    @Test
    void aSheetThatIsFullMayHaveLostRows() {
        assertThat(read("cases", "", "year,age" + "~1990,50".repeat(65_535)).notices())
                .contains("line 65536", "cut off");
    }

    @Test
    void aSasDataSetKeepsItsDatesAndIsRefusedWhenCutShort() {
        byte[] file = SasFile.of(
                List.of("diagnosis_date", "follow_up_months"), List.of(List.of(LocalDate.of(1959, 12, 31), 1.234)));
        assertThat(ReadFile.of(folder, "cases", "", file, "diagnosis_date", "follow_up_months")
                        .soundRows())
                .containsExactly("1959-12-31 1.234");
        assertThat(ReadFile.of(folder, "cases", "", Arrays.copyOf(file, file.length - 100))
                        .problems())
                .contains("cut short");
    }

    @Test
    void whereCanExclude() {
        assertThat(read(
                                "cases",
                                "where: {kind: {not: [in situ, 2-3]}}",
                                "year,kind~1990,IN_SITU~1991,1~1992,3.0",
                                "year")
                        .soundRows())
                .containsExactly("1991");
    }

    @Test
    void aMortalityDatabaseTableTakesItsSexFromTheTitle() {
        String table = "Utopia, Life tables (period 1x1), Females\tLast modified: 1 Jan 2020;  Protocol: v6~~"
                + "  Year    Age       mx       qx  lx  Lx~  1990    109      0.50000  0.40000  10   8~  1990    110+     0.75000  1.00000   6   8~";
        assertThat(read("lifeTable", "", table, "year", "age", "sex", "rate").soundRows())
                .containsExactly("1990 109 female 0.5", "1990 110+ female 0.75");
        assertThat(read("lifeTable", "", table.replace("period", "cohort"), "year")
                        .problems())
                .contains("cohort life table");
    }

    @Test
    void totalsNeverCountTwice() {
        String table =
                "\"Population\"~~Alue;Ikä;Total 1990;Females 1990;Males 1990;Females 1991~KOKO MAA;Yhteensä;9;3;6;7~KOKO MAA;100 -;9;3;6;7~"
                        + "A;Yhteensä;3;1;2;3~A;100 -;3;1;2;3~B;Yhteensä;6;2;4;4~B;100 -;6;2;4;4";
        String[] names = {"area", "year", "age", "person_years"};
        ReadFile women = read("population", "heading: females", table, names);
        assertThat(women.soundRows())
                .containsExactly("A 1990 100+ 1.0", "A 1991 100+ 3.0", "B 1990 100+ 2.0", "B 1991 100+ 4.0");
        assertThat(women.notices()).contains("KOKO MAA", "Total 1990", "counts twice");
        assertThat(read("population", "heading: Males, where: {Alue: KOKO MAA}", table, names)
                        .soundRows())
                .containsExactly("KOKO MAA 1990 100+ 6.0");
        assertThat(read("population", "", table, names).problems()).contains("\"heading\"");
        assertThat(read("population", "heading: Males", table + "~A and B;100 -;9;3;6;7", names)
                        .problems())
                .contains("subtotals");
    }

    @Test
    void aMatrixOfInvitationsBecomesRows() {
        assertThat(read(
                                "invitations",
                                "",
                                "cohort,1990,1991,Total~1940,x,,1~1941,0,1,1~Total,1,1,2",
                                "birth_year",
                                "year")
                        .soundRows())
                .containsExactly("1940 1990", "1941 1991");
        assertThat(read("invitations", "", "cohort,1990,1991~1940,2,1", "year").problems())
                .contains("line 2, column \"1990\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    invitations | columns: {birth_year: column 1} | Invited~,X1990,X1991~1940,1,0~1941,0,0 | year birth_year | 1990 1940
    invitations | | year,1940,1941~1990,yes,no | year birth_year | 1990 1940
    lifeTable | columns: {rate: value} | age,1990~50,0.004 | year age rate | 1990 50 0.004
    population | | age;2019*~50 år;1 200 | year age person_years | 2019 50 1200.0
    mortality | columns: {person_years: women} | area,Deaths 1990,Women 1990~Total,3,900~A,3,900 | area year deaths person_years | A 1990 3 900.0
    """)
    void everyTableOfYearsMayRunAcross(String kind, String settings, String table, String names, String row) {
        assertThat(read(kind, settings, table, names.split(" ", -1)).soundRows())
                .containsExactly(row);
    }

    @Test
    void aMatrixSavedAsRowsIsNotTakenForAllInvited() {
        Folder files = new Folder(folder).with("table", "year,birth_year,invited\n1990,1913,1\n1991,1913,0\n");
        RandomTable.addOthers(files);
        RandomTable invitations = RandomTable.of(DataKind.INVITATIONS, new Random(1));
        assertThat(files.onlyProblem(invitations.configuration(""))).contains("line 3, column \"invited\"");
        assertThat(files.read(invitations.configuration("where: {invited: 1}"))
                        .registry()
                        .invitations()
                        .lastYear())
                .isEqualTo(1990);
    }

    private static byte[] workbook(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            for (String name : sheets) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "Cases");
                sheet.value(2, 0, "Diagnosis date");
                sheet.value(2, 1, "Follow-up months");
                sheet.value(2, 2, "Remark");
                sheet.value(3, 0, 36526);
                sheet.style(3, 0).format("dd/mm/yy").set();
                sheet.value(3, 1, 1.234);
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void aWorkbookKeepsItsTypes() throws IOException {
        assertThat(ReadFile.of(folder, "cases", "sheet: b", workbook("A", "B"), "diagnosis_date", "follow_up_months")
                        .soundRows())
                .containsExactly("2000-01-01 1.234");
        assertThat(ReadFile.of(folder, "cases", "", workbook("A", "B")).problems())
                .contains("one of A, B");
    }
}
