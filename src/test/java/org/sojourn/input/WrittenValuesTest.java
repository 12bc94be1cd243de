package org.sojourn.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.input.cell.Cells;

/** The ways in which files write ages, periods, dates and codes. */
class WrittenValuesTest {
    @TempDir
    private Path folder;

    private ReadFile read(String settings, String column, String... cells) {
        return ReadFile.of(
                folder,
                "cases",
                settings,
                (column + ";id\n" + String.join(";a\n", cells) + ";a\n").getBytes(UTF_8),
                column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            61.95 | 61
            61,95 | 61
            50To54 | 50-54
            50_54 | 50-54
            Under5 | 0-4
            90AndOver | 90+
            Y50-54 | 50-54
            Y50 | 50
            Y_LT5 | 0-4
            Y_GE85 | 85+
            00+ | 0+
            """)
    void ages(String written, String meant) {
        assertThat(Cells.ages(written)).hasToString(meant);
    }

    @Test
    void aShortenedPeriodTakesItsFirstYearsCentury() {
        assertThat(Cells.years("1985-89")).hasToString("1985-1989");
        assertThat(Cells.years("1998-02")).hasToString("1998-2002");
        assertThat(Cells.years("2000-13")).hasToString("2000-2013");
        assertThat(Cells.years("1987-09")).isNull();
        assertThat(Cells.years("58-62")).isNull();
    }

    @Test
    void aDateWithoutItsDayIsTheFifteenth() {
        Random random = new Random(5);
        for (String pattern : List.of(
                "uuuu-MM",
                "M/uuuu",
                "MM.uuuu",
                "uuuu-MM-00",
                "uuuu-MM-99",
                "uuuuMM00",
                "uuuuMM",
                "99.MM.uuuu",
                "MM/00/uuuu",
                "MMMuuuu",
                "MMMM uuuu")) {
            List<LocalDate> dates = random.ints(20, 0, 1200)
                    .mapToObj(LocalDate.of(1920, 1, 15)::plusMonths)
                    .toList();
            ReadFile file = read(
                    "",
                    "diagnosis_date",
                    dates.stream()
                            .map(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)::format)
                            .toArray(String[]::new));
            assertThat(file.soundRows())
                    .as(pattern)
                    .isEqualTo(dates.stream().map(LocalDate::toString).toList());
            assertThat(file.notices()).contains("15th");
        }
    }

    @Test
    void anUnknownMonthIsRefused() {
        assertThat(read("", "diagnosis_date", "25/03/1987", "09/99/1987").problems())
                .contains("line 3");
        assertThat(read("", "diagnosis_date", "1987-00-00").problems()).contains("line 2");
    }

    @Test
    void theMostSpecificCodeWins() {
        ReadFile file = read(
                "codes: {status: {alive: [''], other: ['*', C50.0, '1749*'], cancer: [C50, '174*']}}",
                "status",
                "C50",
                "c50.9",
                "C509",
                "C500",
                "C51",
                "C5",
                "174.1",
                "17491",
                "",
                "C50-C58");
        assertThat(file.soundRows())
                .containsExactly(
                        "CANCER", "CANCER", "CANCER", "OTHER", "OTHER", "OTHER", "CANCER", "OTHER", "ALIVE", "OTHER");
    }

    @Test
    void theStarTakesNoMissingValueAndHidesNoMisspeltCode() {
        assertThat(read("codes: {status: {other: '*'}}", "status", "I21", "NA").problems())
                .contains("line 3");
        assertThat(read("codes: {status: {cancer: C05, other: '*'}}", "status", "C50")
                        .notices())
                .contains("no value matches \"C05\"");
    }

    @Test
    void aLoneReturnInQuotationMarksLosesNoRow() {
        byte[] text = "year,note\n2001,\"x\ry\"\n2002,z\n2003,w\n".getBytes(UTF_8);
        assertThat(ReadFile.of(folder, "cases", "", text, "year").soundRows()).containsExactly("2001", "2002", "2003");
    }

    @Test
    void aLineEndSplitBetweenBlocksCountsOnce() {
        for (int padding = 0; padding < 8; padding++) {
            String text = "year,n" + "o".repeat(padding) + "\r\n" + "2001,a\r\n".repeat(9000) + "x,a\r\n";
            assertThat(ReadFile.of(folder, "cases", "", text.getBytes(UTF_8), "year")
                            .problems())
                    .contains("line 9002,");
        }
    }
}
