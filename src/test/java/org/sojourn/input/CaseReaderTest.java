package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.Registries;
import org.sojourn.input.source.FileSummary;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Range;
import org.sojourn.registry.Status;

/** Expected values are worked by hand. */
class CaseReaderTest {
    private static final String MONTHS = "year,age,follow_up_months,status\n";
    private static final String DATES = "birth_date,diagnosis_date,exit_date,status\n";

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    private static String configuration(String entry, String study) {
        return "data: {cases: {file: cases.csv" + entry + "}}\nstudy: {ages: 40-74, years: 1990-1999" + study
                + "}\ncure:\n";
    }

    private List<FollowUp> followUps(String cases, String study) {
        return folder.with("cases.csv", cases).cases(configuration("", study)).stream()
                .map(Case::followUp)
                .toList();
    }

    @Test
    void ageIsTheDifferenceOfYearsAndFollowUpIsInDays() {
        assertThat(folder.with("cases.csv", DATES + "1940-12-31,1990-02-01,1991-02-01,Cancer\n")
                        .cases(configuration("", "")))
                .containsExactly(new Case(
                        0, 1990, 32, Range.of(50), 0, null, 1, new FollowUp(365 / 365.25, Status.CANCER, false)));
    }

    @Test
    void aDeathOnTheLastDayCountsAndALaterOneIsCensored() {
        assertThat(followUps(DATES + """
                1940-01-01,1999-06-20,1999-06-30,cancer
                1940-01-01,1999-06-20,1999-07-01,dead
                1940-01-01,1999-06-20,1999-06-20,other
                1940-01-01,1999-06-30,1999-08-01,cancer
                1940-01-01,1999-07-01,1999-08-01,cancer
                """, ", followUpEnd: 1999-06-30"))
                .containsExactly(
                        new FollowUp(10 / 365.25, Status.CANCER, false),
                        new FollowUp(10 / 365.25, Status.ALIVE, false),
                        new FollowUp(0.5 / 365.25, Status.OTHER, false),
                        new FollowUp(0.5 / 365.25, Status.ALIVE, false),
                        null);
    }

    @Test
    void theEndOfFollowUpComesBeforeTheLimitOnItsLength() {
        // Mid-1999 is 2 July, 182 days before the end.
        String study = ", followUpEnd: 1999-12-31, censorAfterMonths: 60";
        assertThat(followUps(MONTHS + "1990,50,60,cancer\n1990,50,61,cancer\n1999,50,70,cancer\n", study))
                .containsExactly(
                        new FollowUp(5, Status.CANCER, false),
                        new FollowUp(5, Status.ALIVE, true),
                        new FollowUp(182 / 365.25, Status.ALIVE, false));
        assertThat(Registries.notices(folder.read(configuration("", study))))
                .singleElement()
                .asString()
                .contains("mid-year", "1 case ");
    }

    @Test
    void onlyTheFirstCancerWithinTheStudyIsFollowedInAnyRowOrder() {
        List<String> rows = new ArrayList<>(List.of(
                "a,1985,45,100,alive",
                "a,1992,52,36,alive",
                "a,1994,54,12,alive",
                "b,1995,60,24,cancer",
                "b,1995,60,18,cancer",
                "b,1995,60,24,other",
                "NA,1996,61,48,alive",
                "NA,1996,61,60,alive"));
        Random random = new Random(1);
        for (int order = 0; order < 10; order++) {
            Collections.shuffle(rows, random);
            assertThat(followUps("id," + MONTHS + String.join("\n", rows), ""))
                    .containsExactlyInAnyOrder(
                            new FollowUp(3, Status.ALIVE, false),
                            new FollowUp(2, Status.CANCER, false),
                            new FollowUp(4, Status.ALIVE, false),
                            new FollowUp(5, Status.ALIVE, false),
                            null,
                            null,
                            null);
        }
    }

    @Test
    void rowsLeftOutAreCountedAndTheirOtherCellsIgnored() {
        Dataset data = folder.with("cases.csv", """
                Site,YYDX,Age,Follow up months,status
                50,1990,50,12,0
                50.0,1990,50,12,1
                18,?,?,?,?
                50,1989,?,?,?
                50,?,39,?,?
                """)
                .read(configuration(
                        ", where: {site: [50, 51]}, columns: {year: yydx}, codes: {status: {alive: 0, cancer: 1}}",
                        ""));
        FileSummary summary = data.files().get(0);
        assertThat(List.of(summary.rowsRead(), summary.rowsUsed())).containsExactly(5L, 2L);
        assertThat(summary.leftOut()).extracting(FileSummary.LeftOut::rows).containsExactly(1L, 1L, 1L);
        assertThat(data.registry().cases().get(1).followUp().status()).isEqualTo(Status.CANCER);
        assertThat(Registries.notices(data)).singleElement().asString().contains("\"51\"", "no row has");
    }

    @Test
    void stagesComeFromCodesAndRanges() {
        String configuration = configuration("", ", stages: {negative: 0, positive: [1-99]}, unknownStage: X");
        folder.with(
                "cases.csv",
                "stage," + MONTHS
                        + Stream.of("0", "12", "x", "")
                                .map(stage -> stage + ",1990,50,1,alive\n")
                                .collect(Collectors.joining()));
        assertThat(folder.cases(configuration)).extracting(Case::stage).containsExactly(0, 1, -1, -1);
        assertThat(Registries.notices(folder.read(configuration)))
                .containsExactly("The stage is empty for 1 case and is taken as unknown.");
        assertThat(folder.problems(configuration.replace("1-99", "1-9")))
                .singleElement()
                .asString()
                .contains("line 3, column \"stage\": \"12\"", "(0, 1-9, X)");
    }

    @Test
    void repeatsOfAProblemAreGrouped() {
        folder.with("cases.csv", MONTHS + "1990,50,1,lost\n".repeat(7) + "1990,50,-1,9\n");
        assertThat(folder.problems(configuration("", "")).stream().map(problem -> problem.split("\n", -1)[0]))
                .containsExactly(
                        "cases.csv, line 2, column \"status\": \"lost\" is not a status. Use alive, cancer, other or dead, or list the"
                                + " file's values under codes.status. Likewise 7 more rows (lines 3, 4, 5, 6, 7, ...), also with \"9\".",
                        "cases.csv, line 9, column \"follow_up_months\": \"-1\" is not a number of months from 0 to 1560, written like 16.5. Months are days / 30.4375.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MONTHS 1990,50,1,dead | death without a cause
            MONTHS 1990,999,1,alive | is not an age
            MONTHS 1990,fifty,1,alive | is not an age
            MONTHS 90,50,1,alive | two-digit year
            MONTHS 1990,50,NaN,alive | number of months
            MONTHS 1990,50,1200,alive | runs past the age
            MONTHS 1990,70-79,1,alive | partly outside
            MONTHS 1990,50,1,5,alive | has 5 cells but the header has 4
            MONTHS 1980,50,1,alive | has no case at
            MONTHS | a header but no rows
            DATES 1940-01-01,1990-02-01,1990-01-31,alive | is before the diagnosis
            DATES 2040-01-01,1990-02-01,1991-01-31,alive | is after the diagnosis
            DATES 1940-01-01,01/02/1990,1991-01-31,alive | data.cases.dates
            year,age,exit_date,status~1990,50,1991-01-01,alive | only a year of diagnosis
            year,age,status~1990,50,alive | no column "exit_date" or "follow_up_months"
            age,MONTHS 50,1990,50,1,alive | more than one column named "age"
            cases,MONTHS 7,1990,50,1,alive | If rows are grouped
            year,age,follow_up_months,status,note~1990,50,1,alive,"open~1990,50,1,alive,x | quotation mark on line 2
            """)
    void refusesAWrongFile(String text, String cause) {
        folder.with(
                "cases.csv",
                text.replaceAll("MONTHS ?", MONTHS).replace("DATES ", DATES).replace('~', '\n'));
        assertThat(folder.onlyProblem(configuration("", "")))
                .startsWith("cases.csv")
                .contains(cause);
    }

    @Test
    void namesWhatTheConfigurationAsksForInVain() {
        assertThat(folder.onlyProblem(configuration("", ""))).contains("no such file");
        folder.with("cases.csv", MONTHS + "1990,50,1,alive");
        assertThat(folder.onlyProblem(configuration(", where: {statsu: alive}", "")))
                .contains("Did you mean \"status\"?");
        assertThat(folder.onlyProblem(configuration(", where: {status: dead}", "")))
                .contains("no row matches", "holds \"alive\"");
        assertThat(folder.onlyProblem(configuration(", columns: {count: n}", "")))
                .contains("no column \"n\"");
    }

    @Test
    void packingAndMarkedEncodingsChangeNothing() throws IOException {
        String text = MONTHS + "1990,50,12,alive\n";
        String configuration = configuration("", "");
        List<Case> plain = folder.with("cases.csv", text).cases(configuration);
        // From sha256sum (GNU coreutils).
        assertThat(folder.read(configuration).files().get(0).sha256())
                .isEqualTo("6d3dd558305827415dd4b9534250f3f69df8ffc6d8e3a5efce4499d20a84d061");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(text.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(folder.with("cases.csv", packed.toByteArray()).cases(configuration))
                .isEqualTo(plain);
        assertThat(folder.with("cases.csv", "\uFEFF" + text.replace("\n", "\r\n,,,\r\n"))
                        .cases(configuration))
                .isEqualTo(plain);
        assertThat(folder.with("cases.csv", text.getBytes(StandardCharsets.UTF_16))
                        .cases(configuration))
                .isEqualTo(plain);
        assertThat(folder.with("cases.csv", Arrays.copyOf(packed.toByteArray(), packed.size() - 9))
                        .onlyProblem(configuration))
                .contains("cut short");
        assertThat(folder.with("cases.csv", (text + "Ã¤é,").getBytes(StandardCharsets.ISO_8859_1))
                        .onlyProblem(configuration))
                .contains("UTF-8");
    }
}
