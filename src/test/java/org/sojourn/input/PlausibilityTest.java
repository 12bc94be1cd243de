package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.Registries;
import org.sojourn.registry.Range;

/** Files that are well formed, but would give plausible wrong numbers. */
class PlausibilityTest {
    private static final String SURVIVAL = """
            report: {date: 2020-01-01}
            data: {cases: cases.csv, lifeTable: life.csv}
            study: {ages: 20-60, years: 2000-2010}
            otherCause:
            """;
    private static final String INCIDENCE = """
            data: {cases: cases.csv, population: population.csv}
            study: {ages: 50, years: 2000-2001}
            incidence:
            """;
    private static final String CASES = "year,age,count\n2000,50,100\n2001,50,100\n";
    private static final String PEOPLE = "year,age,person_years\n2000,50,50000\n2001,50,50000\n";

    private Folder folder;

    @BeforeEach
    void writeFiles(@TempDir Path path) {
        folder = new Folder(path)
                .with("life.csv", "year,age,rate\n2000,20+,0.01\n")
                .with("cases.csv", CASES)
                .with("population.csv", PEOPLE);
    }

    /** In months, 1,000 cases with 5,000 years of follow-up, in which the life table expects the 50 deaths. */
    private Folder followUpTimes(double unit) {
        return folder.with(
                "cases.csv",
                "year,age,follow_up_months,status,count\n2000,50," + 60 * unit + ",alive,950\n2010,50," + 60 * unit
                        + ",other,50\n");
    }

    private String notices(String configuration) {
        return String.join("\n", Registries.notices(folder.read(configuration)));
    }

    @Test
    void soundFilesGetNoNotice() {
        assertThat(notices(INCIDENCE)).isEmpty();
        followUpTimes(1);
        assertThat(notices(SURVIVAL)).isEmpty();
    }

    @Test
    void followUpInYearsIsNoticed() {
        followUpTimes(1.0 / 12);
        assertThat(notices(SURVIVAL))
                .contains("is 5.0 months", "50 deaths from other causes where the life table expects 4.2");
    }

    @Test
    void followUpInYearsIsRefusedWhereTheCalendarProvesIt() {
        StringBuilder inYears = new StringBuilder("year,age,follow_up_months,status,count\n");
        StringBuilder forOneYear = new StringBuilder(inYears);
        for (int year = 2000; year <= 2009; year++) {
            inYears.append(year + ",55," + (2010.9 - year) + ",alive,10\n");
            forOneYear.append(year + ",55,12,alive,10\n");
        }
        assertThat(folder.with("cases.csv", inYears.toString()).onlyProblem(SURVIVAL))
                .contains("has follow-up in years");
        folder.with("cases.csv", forOneYear.toString());
        assertThat(notices(SURVIVAL)).contains("is 12.0 months");
    }

    @Test
    void followUpInDaysIsRefusedEvenWhereCensoringWouldHideIt() {
        assertThat(followUpTimes(30.4).onlyProblem(SURVIVAL.replace("2010}", "2010, censorAfterMonths: 60}")))
                .contains("line 2", "days / 30.4375");
        assertThat(folder.with("cases.csv", "year,age,follow_up_months,status\n2010,20,1200,alive\n")
                        .onlyProblem(SURVIVAL))
                .contains("line 2", "ends in the future");
    }

    @Test
    void followUpPastTheReportIsNoticed() {
        followUpTimes(2.5);
        assertThat(notices(SURVIVAL)).contains("50 cases ends after the report's date");
    }

    @Test
    void tooFewDeathsAreNoticed() {
        folder.with("cases.csv", "year,age,follow_up_months,status,count\n2000,50,60,alive,995\n2000,50,60,cancer,5\n");
        assertThat(notices(SURVIVAL)).contains("5 deaths from all causes where the life table expects 50.0");
    }

    @Test
    void aLateDateForTheLivingNeedsAnEndOfFollowUp() {
        folder.with("cases.csv", "diagnosis_date,age,exit_date,status\n2010-01-01,20,2099-12-31,alive\n");
        assertThat(folder.onlyProblem(SURVIVAL)).contains("ends in the future");
        assertThat(folder.cases(SURVIVAL.replace("2010}", "2010, followUpEnd: 2014-01-01}"))
                        .get(0)
                        .followUp()
                        .years())
                .isEqualTo(4);
    }

    @Test
    void aDiagnosisInTheFutureIsRefused() {
        folder.with("cases.csv", "year,age,follow_up_months,status\n2140,50,1,alive\n");
        assertThat(folder.onlyProblem(SURVIVAL.replace("2000-2010", "2000-2145")))
                .contains("diagnosis in the future");
    }

    @Test
    void anAbridgedLifeTableIsConvertedOnlyWhereItShowsItself() {
        followUpTimes(1).with("life.csv", "year,age,q\n2000,50-54,0.05\n");
        assertThat(folder.onlyProblem(SURVIVAL)).contains("line 2", "for one year or for the whole band");
        // -ln 0.95 = 0.0512933, over five years.
        folder.with("life.csv", "year,age,q\n2000,50-54,0.05\n2000,55+,1\n");
        assertThat(folder.read(SURVIVAL).registry().lifeTable().rate(null, 52, 2000))
                .isCloseTo(0.01025866, within(1e-8));
        folder.with("life.csv", "year,age,npx\n2000,50-54,0.95\n");
        assertThat(folder.read(SURVIVAL.replace("life.csv", "{file: life.csv, columns: {survival: npx}}"))
                        .registry()
                        .lifeTable()
                        .rate(null, 52, 2000))
                .isCloseTo(0.01025866, within(1e-8));
    }

    @Test
    void survivalGivenAsARateIsRefusedInAnOpenBand() {
        assertThat(followUpTimes(1)
                        .with("life.csv", "year,age,rate\n2000,50+,0.98\n")
                        .onlyProblem(SURVIVAL))
                .contains("impossible death rate");
    }

    @Test
    void aForecastInThousandsIsRefused() {
        assertThat(folder.with("population.csv", PEOPLE + "2002,50,50\n")
                        .onlyProblem(INCIDENCE + "projection: {targetYear: 2002}"))
                .contains("from 50,000 in 2001 to 50 in 2002");
    }

    @Test
    void aPopulationThatDoublesIsNoticed() {
        folder.with("population.csv", PEOPLE + "2002,50,100000\n");
        assertThat(notices(INCIDENCE + "projection: {targetYear: 2002}"))
                .contains("jump from 50,000 in 2001 to 100,000 in 2002");
    }

    @Test
    void aRareCancerInThousandsIsNoticed() {
        folder.with("population.csv", PEOPLE.replace("50000", "1000"));
        assertThat(notices(INCIDENCE)).contains("10,000 per 100,000");
    }

    @Test
    void anIncompleteYearIsNoticed() {
        folder.with("cases.csv", CASES.replace("2001,50,100", "2001,50,20"));
        assertThat(notices(INCIDENCE)).contains("crude rate in 2001 differs");
    }

    @Test
    void casesListedTwiceAreNoticedWithoutSurvival() {
        String rows = IntStream.range(0, 40)
                .mapToObj(id -> id + "," + (2000 + id % 2) + ",50\n")
                .collect(Collectors.joining());
        folder.with("cases.csv", "id,year,age\n" + rows + rows);
        assertThat(notices(INCIDENCE)).contains("repeats in 40 rows of 80 cases");
    }

    private Folder areas(String... sizes) {
        return folder.with(
                "population.csv",
                "area,year,age,person_years\n"
                        + IntStream.range(0, sizes.length)
                                .mapToObj(i ->
                                        "A" + i + ",2000,50," + sizes[i] + "\nA" + i + ",2001,50," + sizes[i] + "\n")
                                .collect(Collectors.joining()));
    }

    @Test
    void aTotalAmongSummedAreasIsRefused() {
        assertThat(areas("20000", "50000", "30000").onlyProblem(INCIDENCE)).contains("\"A1\" that is the total");
        assertThat(areas("20000", "20000")
                        .read(INCIDENCE)
                        .registry()
                        .population()
                        .total(2000, Range.of(50)))
                .isEqualTo(40000);
    }

    @Test
    void tooManyAreasOrRegionsAreRefused() {
        assertThat(areas(Collections.nCopies(10_001, "10").toArray(String[]::new))
                        .onlyProblem(INCIDENCE))
                .contains("more than 10,000 areas");
        areas(Collections.nCopies(201, "10").toArray(String[]::new)).with("cases.csv", "area,year,age\nA0,2000,50\n");
        assertThat(folder.onlyProblem(INCIDENCE.replace(
                        "population.csv", "{file: population.csv, columns: {area: area, region: area}}")))
                .contains("201 regions");
    }

    @Test
    void invitationsAtOddsWithTheProgrammeAreNoticed() {
        folder.with("invitations.csv", "year,age\n1999,49\n2000,50\n2001,51\n");
        assertThat(notices(INCIDENCE.replace("cases.csv", "cases.csv, invitations: invitations.csv")
                        + "programme: {ages: 40-45}"))
                .contains(
                        "No invitation on file is at the programme's ages",
                        "after 1 year, but the programme's interval is 2 years");
    }

    @Test
    void groupedDeathsNeedTheirCount() {
        assertThat(folder.with("deaths.csv", "age_at_death,detectable_age,deaths\n60,55,12\n")
                        .onlyProblem("data: {deaths: deaths.csv}\npreventedFraction:"))
                .contains("count: deaths");
    }

    @Test
    void screensInHundredsAreNoticed() {
        folder.with("rounds.csv", "district,round,mode,from,to,women,cancers\nA,1,screen,,,100,60\n");
        assertThat(
                        notices(
                                "data: {rounds: rounds.csv}\nnaturalHistory: {districts: {A: {interval: 2, ageAtFirstScreen: 55}}}"))
                .contains("one screen in ten");
    }

    @Test
    void mortalityInTheWrongUnitIsNoticed() {
        folder.with("mortality.csv", "area,year,deaths,person_years\nA,1990,100,500\nA,2000,100,1000\n");
        assertThat(notices("data: {mortality: mortality.csv}\nmortalityChange:"))
                .contains("above 2,000 per 100,000", "person-years of A differ");
    }
}
