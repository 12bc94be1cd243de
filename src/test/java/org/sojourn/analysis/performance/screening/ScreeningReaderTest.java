package org.sojourn.analysis.performance.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.analysis.performance.model.Omission;
import org.sojourn.analysis.performance.model.Performance;

class ScreeningReaderTest {
    private static final String BY_UNIT = "preset: breast, unit: u";
    private static final String BOTH = "screening: s.csv, eligible: e.csv";
    private static final String TUMOURS = "finding,size|invasive,14.9|invasive,15|invasive,|invasive,<5|benign,3|,";
    private static final String SMALL =
            "preset: breast, counts: {invasive: {finding: invasive}, small: {size: under 15}}";

    @TempDir
    private Path folder;

    private ScreeningFolder read(String table, String settings) {
        return ScreeningFolder.of(folder, table, settings);
    }

    @Test
    void singleRowsGroupedRowsAndCountsAgreeInAnyOrder() {
        Random random = new Random(2);
        for (int trial = 0; trial < 8; trial++) {
            List<String> rows = new ArrayList<>();
            Map<String, Integer> grouped = new TreeMap<>();
            Map<String, int[]> sums = new TreeMap<>();
            for (int row = 0; row < 400; row++) {
                String place = "U" + random.nextInt(6) + "," + (2019 + random.nextInt(3)) + ","
                        + "FM".charAt(random.nextInt(2));
                boolean came = random.nextDouble() < 0.7;
                rows.add(place + (came ? ",yes" : ",no"));
                grouped.merge(rows.get(row), 1, Integer::sum);
                sums.computeIfAbsent(place, absent -> new int[2])[0]++;
                sums.get(place)[1] += came ? 1 : 0;
            }
            Collections.shuffle(rows, random);
            StringBuilder groups = new StringBuilder("u,t,sex,screened,count");
            grouped.forEach((row, count) -> groups.append("|" + row + "," + count));
            StringBuilder counts = new StringBuilder("u,t,sex,invited,screened");
            sums.forEach((place, sum) -> counts.append("|" + place + "," + sum[0] + "," + sum[1]));
            String settings = BY_UNIT + ", period: t, by: sex";
            Performance expected = read(counts.toString(), settings).results();
            assertThat(read("u,t,sex,screened|" + String.join("|", rows), settings + ", counts: {invited: {}}")
                            .results())
                    .isEqualTo(expected);
            assertThat(read(groups.toString(), settings + ", counts: {invited: {}}")
                            .results())
                    .isEqualTo(expected);
        }
    }

    @Test
    void rangesAreReadAsWritten() {
        Random random = new Random(3);
        for (int trial = 0; trial < 500; trial++) {
            double a = random.nextInt(40) / 4.0;
            double b = a + random.nextInt(20) / 4.0;
            double value = random.nextInt(60) / 4.0;
            assertThat(RangeText.range(a + "-" + b).contains(value)).isEqualTo(a <= value && value <= b);
            assertThat(RangeText.range(a + "+").contains(value)).isEqualTo(value >= a);
            assertThat(RangeText.range("under " + a).contains(value)).isEqualTo(value < a);
            assertThat(RangeText.range("Over " + a).contains(value)).isEqualTo(value > a);
        }
        assertThat(RangeText.range("2021-22")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"screened: came", "screened: {came: yes}"})
    void yesAndNoHaveSeveralSpellings(String count) {
        assertThat(read("came|Yes|Y|TRUE|ja|no|N|False", "preset: breast, counts: {invited: {}, " + count + "}")
                        .counts("participation"))
                .containsExactly(4.0, 7.0);
    }

    @Test
    void aCodeThatIsAddedUpAndNamesThatAreNearlyAlikeAreNoticed() {
        String table = "u,screened|North,2|North,0|North,0|NORTH.,1";
        assertThat(read(table, BY_UNIT + ", counts: {invited: {}}").notices())
                .contains("more screened than invited in a single row, first on line 2", "kept apart");
    }

    @Test
    void anUnmeasuredTumourIsCountedAndMayBeExcluded() {
        ScreeningFolder kept = read(TUMOURS, SMALL);
        assertThat(kept.counts("small_tumours")).containsExactly(2.0, 4.0);
        assertThat(kept.result("small_tumours").omissions())
                .containsExactly(new Omission(Omission.Kind.UNTESTED_KEPT, "size", 1));
        ScreeningFolder excluded = read(TUMOURS, SMALL + ", indicators: {small_tumours: {missing: exclude}}");
        assertThat(excluded.counts("small_tumours")).containsExactly(2.0, 3.0);
        assertThat(excluded.result("small_tumours").omissions())
                .containsExactly(new Omission(Omission.Kind.UNTESTED_EXCLUDED, "size", 1));
    }

    @Test
    void valuesThatARangeCannotPlaceAndCodesThatNoRowHasAreNoticed() {
        assertThat(read("finding,size|Invasiv,10-19|Invasiv,large|Invasiv,3", SMALL)
                        .notices())
                .contains("\"10-19\", \"large\" in column \"size\"", "No row of s.csv has \"invasive\"");
    }

    @Test
    void backgroundTurnsPersonYearsIntoExpectedCases() {
        ScreeningFolder read = read(
                "age,x,years|50-54,1,1000|60-64,2,2000|70-74,5,500",
                "indicators: {i: {numerator: x, denominator: years, background: {50-59: 200, 60-69: 300}}}");
        assertThat(read.at("i", "all", "all").estimate().value()).isCloseTo(3 / 8.0, within(1e-12));
        assertThat(read.notices()).contains("no background incidence, first on line 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "<5", "[c]"})
    void aSuppressedCellIsRefusedUntilItIsDeclaredMissing(String mark) {
        String table = "u,invited,screened|A,100,70|B,50," + mark;
        String cure = "missing: {screened: [\"" + mark + "\"]}";
        assertThat(read(table, BY_UNIT).problems()).contains("s.csv", "line 3").endsWith(cure);
        ScreeningFolder cured = ScreeningFolder.of(folder, "screening: {file: s.csv, " + cure + "}", table, BY_UNIT);
        assertThat(cured.counts("participation")).containsExactly(70.0, 100.0);
        assertThat(cured.notices()).contains("lacks a number in column \"screened\", first on line 3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "u,invited,screened|A,100,70|B,50,51; unit: u; line 3; type: ratio",
                "u,invited,screened|A,100,70|B,0,5; unit: u; line 3; type: ratio",
                "u,invited,screened|A,100,70|B,50,-1; unit: u; line 3; not a number from 0 up",
                "t,invited,screened|2020,100,70|,50,5; period: t; line 3; where: {t: {not: [\"\"]}}",
                "t,invited,screened|2020,100,70|2021,50,5; period: t, levels: {t: [2020]}; line 3; not among the periods",
                "center,invited,screened|A,100,70; unit: centre; Did you mean \"center\"; unit:",
                "invited,tested|100,70; indicators: {participation: {acceptable: 60+}}; \"screened\"; counts:",
                "size|9|12 mm; counts: {invasive: {}, small: {size: under 15}}; line 3; Write the number alone",
                "a,b|100,70; rounding: 1; none of the preset's indicators; counts:",
                "u,invited,screened|A,100,70|B,50,5|Total,190,75; unit: u; 78.9%; where: {u: {not: [Total]}}",
                "u,screened|A,yes|Total,1; unit: u, counts: {invited: {}}; line 3; where: {u: {not: [Total]}}"
            })
    void badFilesAreRefusedWithTheirCure(String table, String settings, String place, String cure) {
        assertThat(read(table, "preset: breast, " + settings).problems()).contains("s.csv", place, cure);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "unit: u; Choose a preset",
                "preset: breast, standard: world; needs the age groups",
                "preset: breast, standard: [1, 2], levels: {age: [50-69]}; one weight for each",
                "preset: breast, by: size, levels: {size: [0-1.5, 1.5+]}; overlap",
                "preset: breast, levels: {sex: [F]}; is not a column",
                "preset: breast, unitReports: true; needs performance.unit",
                "preset: breast, indicators: {recal: {acceptable: 0-5}}; Did you mean \"recall\"",
                "preset: breast, indicators: {recall: {acceptable: 5}}; must be a range",
                "preset: breast, indicators: {recall: {acceptible: 0-5}}; Did you mean \"acceptable\""
            })
    void badSettingsAreRefused(String settings, String cause) {
        assertThatThrownBy(() -> read("invited,screened|2,1", settings)).hasMessageContaining(cause);
    }

    @Test
    void totalsAreFoundByNameAndBySum() {
        String table = "u,sex,invited,screened|A,F,1000,701|A,M,1100,650|A,Persons,2100,1351"
                + "|B,F,520,333|B,M,480,290|B,Persons,1000,623|%1$s,F,1520,1034|%1$s,M,1580,940|%1$s,Persons,3100,1974";
        for (String name : List.of("Total", "all", "Scotland")) {
            for (String settings : List.of(BY_UNIT, BY_UNIT + ", by: sex", "preset: breast, by: sex")) {
                ScreeningFolder read = read(table.formatted(name), settings);
                assertThat(read.counts("participation")).as(name + settings).containsExactly(1974.0, 3100.0);
                assertThat(read.notices()).contains(name, "Persons");
            }
        }
        ScreeningFolder named =
                read(table.formatted("Total"), BY_UNIT + ", indicators: {participation: {where: {sex: Persons}}}");
        assertThat(named.counts("participation")).containsExactly(1974.0, 3100.0);
    }

    @Test
    void aGrandTotalMayLackItsPeriod() {
        String table =
                "u,t,invited,screened|A,1,10,7|B,1,20,9|Total,1,30,16|A,2,11,7|B,2,20,9|Total,2,31,16|Total,,61,32";
        assertThat(read(table, BY_UNIT + ", period: t").counts("participation", "2", "all"))
                .containsExactly(16.0, 31.0);
    }

    @Test
    void unitsMayReallyHaveReservedNames() {
        ScreeningFolder read = read(
                "u,invited,screened|all,10,7|Total,25,9|Unknown,3,1|,4,1|B,60,30",
                BY_UNIT + ", levels: {u: [all, Total, B]}");
        assertThat(read.results().units()).containsExactly("all (u)", "Total", "B", "unknown");
        assertThat(read.counts("participation")).containsExactly(48.0, 102.0);
        assertThat(read.counts("participation", "all", "unknown")).containsExactly(2.0, 7.0);
    }

    @Test
    void groupsSortAsPeopleWould() {
        ScreeningFolder read = read(
                "t,u,age,invited,screened|2021/22,Site 10,10-14,9,1|2019/20,Site 2,5-9,9,1",
                BY_UNIT + ", period: t, by: age");
        assertThat(read.results().periods()).containsExactly("2019/20", "2021/22");
        assertThat(read.results().units()).containsExactly("Site 2", "Site 10");
        assertThat(read.results().levels().get("age")).containsExactly("5-9", "10-14");
        assertThat(read.notices()).isEqualTo("[]");
        assertThat(read("t,invited,screened|Jan,9,1|Feb,9,1", "preset: breast, period: t")
                        .notices())
                .contains("order \"Feb\", \"Jan\"");
    }

    @Test
    void aUnitInOnlyOneFileIsNoticedByLine() {
        ScreeningFolder.write(folder, "e.csv", "u,eligible|A,100|C,40");
        ScreeningFolder read =
                ScreeningFolder.of(folder, BOTH, "u,sex,screened|A,F,30|A,M,20|B,F,7", BY_UNIT + ", by: sex");
        assertThat(read.counts("coverage")).containsExactly(57.0, 140.0);
        assertThat(read.at("coverage", "all", "B").estimate().exists()).isFalse();
        assertThat(read.counts("coverage", "all", "C")).containsExactly(0.0, 40.0);
        assertThat(read.result("coverage").skipped()).containsExactly("sex");
        assertThat(read.notices())
                .contains("in \"B\"; see s.csv, line 4", "no rows for \"C\", but e.csv has, first on line 3");
    }
}
