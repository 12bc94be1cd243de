package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.registry.Case;
import org.sojourn.registry.Range;
import org.sojourn.registry.Status;

/** Lists of files and columns, further missing values, and amounts across the columns. */
class StackedFilesTest {
    private static final String STUDY = "study: {ages: 50-59, years: 2000-2001}\n";

    private Folder folder;

    @BeforeEach
    void open(@TempDir Path path) {
        folder = new Folder(path);
    }

    private static String cases(String entry) {
        return "data: {cases: " + entry + "}\n" + STUDY + "cure: {}\n";
    }

    @Test
    void eachFileHasItsOwnOrderOfColumnsAndDecimalMark() {
        folder.with("a.csv", "year,age,follow_up_months,status\n2000,50,1.5,alive\n")
                .with("b.csv", "Status;Follow up months;Age;Year\ncancer;4,5;51;2001\n");
        List<Case> cases = folder.cases(cases("{file: [a.csv, b.csv]}"));
        assertThat(cases).extracting(found -> found.followUp().years()).containsExactly(0.125, 0.375);
        assertThat(cases).extracting(Case::age).containsExactly(Range.of(50), Range.of(51));
    }

    @Test
    void theColumnPartNamesTheFile() {
        folder.with("a.csv", "age,follow_up_months,status\n50,1,alive\n")
                .with("b.csv", "age,follow_up_months,status\n50,1,alive\n");
        assertThat(folder.cases(cases(
                        "{file: [a.csv, ./b.csv], columns: {year: part}, codes: {year: {2000: a.csv, 2001: b.csv}}}")))
                .extracting(Case::year)
                .containsExactly(2000, 2001);
    }

    @Test
    void aProblemNamesItsOwnFileAndLine() {
        folder.with("a.csv", "year,age,follow_up_months,status\n2000,50,1,alive\n")
                .with("b.csv", "year,age,follow_up_months,status\n2000,50,1,alive\n2000,50,-1,alive\n");
        assertThat(folder.onlyProblem(cases("{file: [a.csv, b.csv]}"))).startsWith("b.csv, line 3, column");
        assertThat(folder.onlyProblem(cases("{file: [a.csv, c.csv]}"))).startsWith("c.csv: there is no such file");
        assertThat(folder.onlyProblem(cases("{file: [a.csv, ./a.csv]}"))).contains("twice");
    }

    @Test
    void aFilterOnAColumnThatOneFileLacksDropsNothingSilently() {
        folder.with("a.csv", "year,age,follow_up_months,status,site\n2000,50,1,alive,C50\n")
                .with("b.csv", "year,age,follow_up_months,status,icd\n2000,50,1,alive,C50\n");
        assertThat(folder.onlyProblem(cases("{file: [a.csv, b.csv], where: {site: C50}}")))
                .startsWith("b.csv, line 2")
                .contains("lacks");
    }

    @Test
    void aListOfColumnsGivesTheFirstValueThatIsNotMissing() {
        folder.with(
                "a.csv", "year,age,died,seen,status\n2000,50,12,6,cancer\n2000,50,,24,alive\n2000,50,999,36,alive\n");
        assertThat(folder.cases(
                        cases("{file: a.csv, columns: {follow_up_months: [died, seen]}, missing: {died: 999}}")))
                .extracting(found -> found.followUp().years())
                .containsExactly(1.0, 2.0, 3.0);
        assertThat(folder.onlyProblem(cases("{file: a.csv, columns: {follow_up_months: [died, sen]}}"))
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .contains("\"sen\"");
    }

    @Test
    void aValueListedAsMissingIsShownAsTheFileHasIt() {
        folder.with("a.csv", "year,age,follow_up_months,status\n2000,50,12,cancer\n2000,50,999,alive\n");
        String entry = "{file: a.csv, missing: {follow_up_months: 999}";
        assertThat(folder.onlyProblem(cases(entry + "}")))
                .contains("line 3", "\"999\"", "where: {follow_up_months: {not: [999]}}");
        assertThat(folder.cases(cases(entry + ", where: {follow_up_months: {not: [999]}}}")))
                .extracting(found -> found.followUp().status())
                .containsExactly(Status.CANCER);
    }

    @Test
    void agesRunAcrossTheColumnsThatFitThePattern() {
        folder.with("a.csv", "year,N50To54,N55_59,NAll,Rate50To54\n2000,3,4,7,0.5\n2001,5,6,11,0.7\n")
                .with("p.csv", "year,X50.54,X55.59\n2000,1000,2000\n2001,3000,4000\n");
        Dataset data = folder.read(
                "data:\n  cases: {file: a.csv, across: {age: N*}}\n  population: {file: p.csv, across: {age: X*}}\n"
                        + STUDY + "incidence:\n");
        assertThat(data.registry().cases()).extracting(Case::count).containsExactly(3, 4, 5, 6);
        assertThat(data.registry().population().total(2001, new Range(55, 59))).isEqualTo(4000);
    }

    @Test
    void agesAcrossWithoutTheSettingGetItsLine() {
        folder.with("a.csv", "year,N50,N51,N52\n2000,3,4,7\n")
                .with("p.csv", "year,age,person_years\n2000,50-59,1000\n2001,50-59,1000\n");
        assertThat(folder.onlyProblem("data: {cases: a.csv, population: p.csv}\n" + STUDY + "incidence:\n"))
                .contains("across: {age: \"N*\"}");
    }
}
