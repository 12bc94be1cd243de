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
import org.sojourn.analysis.othercause.model.OtherCauseSettings;
import org.sojourn.analysis.othercause.model.OtherCauses;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Registry;

/** Units of follow-up, entry, exact ages and the life table's strata, gaps and periods, all worked by hand. */
class OutsetTest {
    private static final String PLAIN = """
            data: {cases: {file: cases.csv}, lifeTable: {file: life.csv}}
            study: {ages: 50-59, years: 2001}
            otherCause:
            """;
    private static final String ENTERING = PLAIN.replace("cases.csv", "cases.csv, columns: {entry_date: entry_date}");
    private static final String EXACT = PLAIN.replace("2001", "2001, exactAge: true");
    private static final String STRATIFIED = PLAIN.replace("life.csv", "life.csv, by: [dep]");
    private static final String ENTRIES = """
            age,diagnosis_date,entry_date,exit_date,status
            50,2001-01-01,2001-01-11,2001-01-31,other
            50,2001-01-01,,2001-01-31,alive
            50,2001-01-01,2000-05-05,2001-01-31,alive
            50,2001-01-01,2001-01-31,2001-01-31,other
            """;

    private Folder folder;

    @BeforeEach
    void writeLifeTable(@TempDir Path path) {
        folder = new Folder(path)
                .with("life.csv", "year,age,rate\n2001,50,0.01\n2001,51,0.02\n2002,50,0.04\n2002,51,0.08\n");
    }

    private double expected(String configuration) {
        return OtherCauses.of(folder.read(configuration).registry(), new OtherCauseSettings(List.of()))
                .expected()[0][0][0];
    }

    @ParameterizedTest
    @CsvSource({"days,730.5", "months,24", "years,2"})
    void followUpMayBeInAnyUnit(String unit, String length) {
        folder.with("cases.csv", "year,age,follow_up_" + unit + ",status\n2001,50," + length + ",alive\n");
        assertThat(folder.cases(PLAIN).get(0).followUp().years()).isEqualTo(2);
    }

    @Test
    void daysTakenAsMonthsAreRefusedWithTheSetting() {
        folder.with("cases.csv", "year,age,follow_up_months,status\n2001,50,2000,alive\n");
        assertThat(folder.onlyProblem(PLAIN)).endsWith("columns: {follow_up_days: follow_up_months}");
    }

    @ParameterizedTest
    @CsvSource({"2001-03-20,2001-03", "2001-03,2001-03-02"})
    void aDateWithoutADayNeverPutsExitFirst(String diagnosis, String exit) {
        folder.with("cases.csv", "age,diagnosis_date,exit_date,status\n50," + diagnosis + "," + exit + ",other\n");
        assertThat(folder.cases(PLAIN).get(0).followUp().years()).isEqualTo(FollowUp.HALF_DAY);
        folder.with("cases.csv", "age,diagnosis_date,exit_date,status\n50,2001-03-20,2001-03-15,other\n");
        assertThat(folder.onlyProblem(PLAIN)).contains("before the diagnosis");
    }

    @Test
    void aCaseIsAtRiskOnlyAfterEntry() {
        folder.with("cases.csv", ENTRIES);
        List<Case> cases = folder.cases(ENTERING);
        assertThat(cases).hasSize(4);
        assertThat(cases.get(3).followUp()).isNull();
        assertThat(cases.get(0).followUp().knownAfter(5 / 365.25)).isNull();
        assertThat(cases.get(0).followUp().knownAfter(15 / 365.25).entry()).isEqualTo(10 / 365.25);
        assertThat(expected(ENTERING)).isCloseTo(0.01 * (20 + 30 + 30) / 365.25, within(1e-15));
    }

    @Test
    void anUnnamedEntryDateOnlyGetsANotice() {
        folder.with("cases.csv", ENTRIES);
        assertThat(expected(PLAIN)).isCloseTo(0.01 * 120 / 365.25, within(1e-15));
        assertThat(Registries.notices(folder.read(PLAIN)))
                .anyMatch(notice -> notice.contains("\"entry_date\" is not read"));
    }

    @Test
    void theHazardChangesAtBirthdayAndNewYear() {
        // From mid-year: a quarter at 50 and a quarter at 51 in 2001, then half a year at 51 in 2002.
        folder.with("cases.csv", "year,age,follow_up_years,status\n2001,50.75,1,other\n");
        assertThat(expected(EXACT)).isCloseTo(0.0025 + 0.005 + 0.04, within(1e-12));
        // A whole age is 50.5, so both change together.
        folder.with("cases.csv", "year,age,follow_up_years,status\n2001,50,1,other\n");
        assertThat(expected(EXACT)).isCloseTo(0.005 + 0.04, within(1e-12));
        // Among decimal ages, it is the birthday.
        folder.with("cases.csv", "year,age,follow_up_years,status\n2001,50,1,other\n2001,50.75,1,other\n");
        assertThat(expected(EXACT)).isCloseTo(0.005 + 0.02 + 0.0475, within(1e-12));
        // 31 days before New Year and 10 after it.
        folder.with(
                "cases.csv", "birth_date,diagnosis_date,exit_date,status\n1951-06-01,2001-12-01,2002-01-11,other\n");
        assertThat(expected(EXACT)).isCloseTo((31 * 0.01 + 10 * 0.04) / 365.25, within(1e-12));
        Registry registry = folder.read(EXACT).registry();
        Case patient = registry.cases().get(0);
        assertThat(registry.lifeTable().rateAtExit(patient, patient.followUp())).isEqualTo(0.04);
    }

    @Test
    void strataMatchLikeCodes() {
        folder.with("life.csv", "year,age,dep,rate\n2001,50,1,0.01\n2001,50,Poor,0.03\n")
                .with(
                        "cases.csv",
                        "year,age,dep,follow_up_years,status\n2001,50,1.0,1,other\n2001,50,POOR,0.5,other\n");
        assertThat(expected(STRATIFIED)).isCloseTo(0.025, within(1e-12));
        assertThat(folder.onlyProblem(PLAIN)).endsWith("by: [dep]");
        folder.with("cases.csv", "year,age,dep,follow_up_years,status\n2001,50,3,1,other\n");
        assertThat(folder.onlyProblem(STRATIFIED)).contains("line 2", "dep \"3\" matches no stratum");
    }

    @Test
    void gapsMatterOnlyWhereSomebodyIsFollowed() {
        folder.with(
                        "life.csv",
                        "year,age,rate\n1773,50,0.4\n1774,50,0.1\n2001,50,0.01\n2001,51,0.02\n2002,50,0.04\n2002,51,.\n")
                .with("cases.csv", "year,age,follow_up_years,status\n2001,50,1,other\n");
        assertThat(expected(PLAIN)).isEqualTo(0.01);
        assertThat(folder.read(PLAIN).registry().lifeTable().rate(null, 51, 2030))
                .isEqualTo(0.02);
        folder.with("cases.csv", "year,age,follow_up_years,status\n2001,50,1.1,other\n");
        assertThat(folder.onlyProblem(PLAIN)).contains("line 2", "life.csv, has no rate for age 51 in 2002");
    }

    @Test
    void periodsMayShareTheirEndsAndAYearMayComeTwice() {
        folder.with("life.csv", "year,age,rate\n1989+,50,0.02\n1989-,50,0.01\n1990-1995,50,0.03\n1995-2005,50,0.04\n")
                .with("cases.csv", "year,age,follow_up_years,status\n2001,50,1,other\n");
        LifeTable table = folder.read(PLAIN).registry().lifeTable();
        assertThat(List.of(1989, 1994, 1995))
                .map(year -> table.rate(null, 50, year))
                .containsExactly(0.02, 0.03, 0.04);
    }
}
