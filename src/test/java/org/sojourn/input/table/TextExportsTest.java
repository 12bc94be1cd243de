package org.sojourn.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic exports of SEER*Stat, Eurostat and CDC WONDER, and files in which no name is known. */
class TextExportsTest {
    private static final String DICTIONARY = """
        [System]
        Output filename=C:\\exports\\first name.txt

        [Export Options]
        GZipped=false
        Variable format=numeric
        Field delimiter=tab
        Missing character=period
        Remove thousands separators=true
        Flags included=false
        Variable names included=false

        [Variables]
        Var1Name=Age
        Var1Base=Age recode
        Var2Name=Stage
        Var3Name=Count

        [Format=Age]
        0="  50-54 years"
        1=85+

        [Format=Stage]
        1=2
        2=Distant, >=4
        """;
    private static final String CODES = "0\t1\t1234\n01\t2\t.\n";
    private static final String[] LABELLED = {"Age|Stage|Count", "50-54 years|2|1234", "85+|Distant, >=4|"};
    private static final String EUROSTAT = "\t2020 \t2019 \nF,Y50-54,EE\t: \t512 bp\nF,Y_GE85,EE\t1.234 e\t: @C\n";
    private static final String WONDER = """
        "Notes"\t"Year"\tDeaths
        \t"2015"\t867
        \t"2016"\t885
        "---"
        "1. Persons of Age "Not Stated" count under "All", as in 2015, 2016"
        """;

    @TempDir
    Path folder;

    private OpenedTable read(String text) throws IOException {
        return OpenedTable.of(folder.resolve("data.dic"), text);
    }

    /** Options are set apart by semicolons, and replace the dictionary's. */
    private OpenedTable seer(String options, String rows) throws IOException {
        Files.writeString(folder.resolve("data.txt"), rows.replace("~", "\r\n"));
        String dictionary = DICTIONARY;
        for (String option : options.split(";", -1)) {
            dictionary = dictionary.replaceFirst(option.replaceFirst("=.*", "=.*"), option);
        }
        return read(dictionary);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Field delimiter=comma | 0,1,1234~01,2,.
        Field delimiter=space;Missing character="NA" | 0 1 1234~1 2 NA
        Field delimiter=semi-colon;Missing character=space | 0;1;1234~1;2; ~
        Variable names included=true | Age\tStage\tCount~0\t1\t1234~1\t2\t.
        Variable format=labels | 50-54 years\t2\t1234~85+\tDistant, >=4\t.
        Variable format=quotedlabels;Field delimiter=comma | "50-54 years","2",1234~"85+","Distant, >=4",.
        Remove thousands separators=false;Flags included=true | 0\t1\t1,234#~1\t2\t^
        """)
    void everyOptionOfSeerStatGivesTheSameLabels(String options, String rows) throws IOException {
        assertThat(seer(options, rows).lines()).containsExactly(LABELLED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"data.txt", "data.gz", "data.txt.gz", "first name.txt"})
    void theRowsAreFoundBesideTheDictionary(String name) throws IOException {
        Path rows = Files.write(
                folder.resolve(name), name.endsWith("gz") ? OpenedTable.gzipped(CODES) : CODES.getBytes(UTF_8));
        OpenedTable table = read(DICTIONARY);
        assertThat(table.lines()).containsExactly(LABELLED);
        assertThat(table.companions()).containsExactly(rows);
    }

    @Test
    void aDictionaryThatDoesNotFitItsRowsIsRefusedOrNoted() throws IOException {
        assertThatThrownBy(() -> read(DICTIONARY)).hasMessageContaining("Put data.txt beside it");
        assertThatThrownBy(() -> seer("", CODES + "1\t2")).hasMessageContaining("in data.txt, line 3 has 2 cells");
        assertThatThrownBy(() -> seer("Variable names included=true", CODES)).hasMessageContaining("not the names");
        assertThatThrownBy(() -> seer("Field delimiter=dash", CODES)).hasMessageContaining("not known: dash");
        assertThat(seer("", "7\t1\t5").notices()).singleElement().asString().contains("\"Age\", such as 7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sex,age,geo\\time", "sex,age,geo\\TIME_PERIOD"})
    void eurostatsFirstColumnIsSplitAndItsFlagsDropped(String corner) throws IOException {
        OpenedTable table = read(corner + EUROSTAT);
        assertThat(table.lines()).containsExactly("sex|age|geo|2020|2019", "F|Y50-54|EE||512", "F|Y_GE85|EE|1.2340|");
        assertThat(table.notices()).singleElement().asString().contains("(bp, e)");
        assertThat(OpenedTable.of(folder.resolve("packed"), OpenedTable.gzipped(corner + EUROSTAT)))
                .isEqualTo(table);
        assertThatThrownBy(() -> read(corner + EUROSTAT + "F,EE\t1\t2\t3"))
                .hasMessageContaining("line 4 starts with 2 codes");
    }

    @Test
    void wondersNotesAreSkippedButNotASecondTable() throws IOException {
        OpenedTable table = read(WONDER + "\"Query Date: Jan 5, 2021\"\n".repeat(120));
        assertThat(table.lines()).containsExactly("Notes|Year|Deaths", "|2015|867", "|2016|885");
        assertThat(table.notices()).singleElement().asString().contains("122 lines of text below");
        assertThatThrownBy(() -> read(WONDER + WONDER)).hasMessageContaining("keep one table");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
        Cases, by age, and year~Unit: persons~~a;b;c~1;2;3,5~4;5;6,5~7;8;9,5~~Source: us~x, y~x, y~x, y~x, y~x, y ! a|b|c ! 3
        Cases;Finland;~;;~a;b;c~1;2;3~4;5;6~7;8;9 ! a|b|c ! 3
        Table 1,New cases by age~a,b,c~1,2,3~4,5,6~7,8,9 ! a|b|c ! 3
        Deaths by age and year~a b c~1 2 3,5~4 5 6,5~7 8 9,5 ! a|b|c ! 3
        a,b,c~x,NA,~y,1,~z,2,~w,3, ! a|b|c ! 4
        ,b,c~x,NA,NA~y,1,2~z,2,3~w,3,4 ! column 1|b|c ! 4
        a,58-62,63-67~0-4,1,0~5-9,0,0 ! a|58-62|63-67 ! 2
        a,b~North Karelia,x~South Karelia,y ! a|b ! 2
        """)
    void theHeaderIsFoundByItsShape(String text, String header, int rows) throws IOException {
        assertThat(read(text.replace('~', '\n')).lines()).startsWith(header).hasSize(rows + 1);
    }

    @Test
    void cutAndCorruptedFilesAreReadOrRefusedInWords() throws IOException {
        Random random = new Random(1);
        String[] sound = {DICTIONARY, DICTIONARY, "sex,age,geo\\time" + EUROSTAT, WONDER};
        int refused = 0;
        for (int round = 0; round < 2000; round++) {
            boolean inRows = round % sound.length == 0;
            byte[] named = sound[round % sound.length].getBytes(UTF_8);
            byte[] rows = CODES.getBytes(UTF_8);
            byte[] target = inRows ? rows : named;
            byte[] damaged = random.nextBoolean()
                    ? Arrays.copyOf(target, random.nextInt(target.length))
                    : OpenedTable.corrupted(target, random);
            Files.write(folder.resolve("data.txt"), inRows ? damaged : rows);
            try {
                assertThat(OpenedTable.of(folder.resolve("data.dic"), inRows ? named : damaged)
                                .lines())
                        .isNotEmpty();
            } catch (IOException e) {
                assertThat(e).hasMessageMatching("(?s)(it|in|line|a quotation) .*");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
