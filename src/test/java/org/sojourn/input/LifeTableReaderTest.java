package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.Registries;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Sex;

class LifeTableReaderTest {
    private static final String CONFIGURATION = """
            data: {cases: cases.csv, lifeTable: {file: life.csv}}
            study: {ages: 50-59, years: 2000}
            otherCause:
            """;
    private static final String BY_SEX = "year,age,sex,rate\n2000,50,1,0.02\n2000,50,2,0.01\n";

    private Folder folder;

    @BeforeEach
    void writeCases(@TempDir Path path) {
        folder = new Folder(path).with("cases.csv", "year,age,sex,follow_up_months,status\n2000,50,M,12,other\n");
    }

    private LifeTable read(String text) {
        return folder.with("life.csv", text).read(CONFIGURATION).registry().lifeTable();
    }

    @Test
    void probabilitiesBecomeRates() {
        // -ln 0.99, from a table of logarithms.
        assertThat(read("year,age,survival\n2000,50,0.99\n").rate(null, 50, 2000))
                .isCloseTo(0.01005034, within(1e-8));
        LifeTable closed = read("year,age,q\n2000,50,0.01\n2000,51+,1\n");
        assertThat(closed.rate(null, 50, 2000)).isCloseTo(0.01005034, within(1e-8));
        assertThat(closed.ages()).isEqualTo(Range.of(50));
    }

    @Test
    void bandsAreSpread() {
        LifeTable table = read("year,age,rate\n2000-2004,50-54,0.01\n2000-2004,55+,0.02\n2005,50+,0.03\n");
        assertThat(List.of(table.rate(null, 54, 2004), table.rate(null, 55, 2003), table.rate(null, 54, 2005)))
                .containsExactly(0.01, 0.02, 0.03);
    }

    @Test
    void twoSexesAreTwoLayersAndOneIsOne() {
        LifeTable table = read(BY_SEX);
        assertThat(List.of(table.rate(Sex.MALE, 50, 2000), table.rate(Sex.FEMALE, 50, 2000)))
                .containsExactly(0.02, 0.01);
        Dataset women = folder.read(CONFIGURATION.replace("life.csv", "life.csv, where: {sex: 2}"));
        assertThat(women.registry().lifeTable().isBySex()).isFalse();
        assertThat(Registries.notices(women))
                .singleElement()
                .asString()
                .contains("females only", "1 case of the other sex");
    }

    @Test
    void aTableBySexNeedsEveryCasesSex() {
        folder.with("life.csv", BY_SEX);
        assertThat(folder.with("cases.csv", "year,age,follow_up_months,status\n2000,50,12,other\n")
                        .onlyProblem(CONFIGURATION))
                .contains("no column \"sex\"");
        assertThat(folder.with("cases.csv", "year,age,sex,follow_up_months,status\n2000,50,,12,other\n")
                        .onlyProblem(CONFIGURATION))
                .contains("is not a sex");
    }

    @Test
    void ownCodesForSexReplaceTheUsualOnes() {
        folder.with("life.csv", BY_SEX);
        LifeTable table = folder.read(CONFIGURATION.replace("life.csv", "life.csv, codes: {sex: {female: 1, male: 2}}"))
                .registry()
                .lifeTable();
        assertThat(table.rate(Sex.FEMALE, 50, 2000)).isEqualTo(0.02);
        assertThat(folder.onlyProblem(CONFIGURATION.replace("life.csv", "life.csv, codes: {sex: {female: 1}}")))
                .contains("not listed under codes.sex");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2000,49,0.01~2000,51,0.01 | no rate for age 50 in 2000
            1999,50,0.01~2001,50,0.01 | no rate for age 50 in 2000
            2000,50,0.01~2000,50,0.02 | line 3: age 50 in 2000 repeats
            2000,50,0.99 | impossible death rate
            2000,50,4.2 | impossible death rate
            1950,50,0.01 | none of the study's
            """)
    void refusesAWrongTable(String rows, String cause) {
        assertThat(folder.with("life.csv", "year,age,rate\n" + rows.replace('~', '\n'))
                        .onlyProblem(CONFIGURATION))
                .contains(cause);
    }
}
