package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.Registries;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.backtest.BackTestAnalysis;
import org.sojourn.analysis.backtest.model.BackTest;
import org.sojourn.analysis.incidence.IncidenceAnalysis;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Standard;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;

/** Cases and population in periods of several years, and in bands named by one age. */
class PeriodsTest {
    private static final String STUDY = """
            data: {cases: cases.csv, population: population.csv}
            study: {ages: 50-59, years: 1980-1999}
            incidence: {ageDegree: 0}
            """;

    /** The rate doubles every five years. */
    private static final String DOUBLING = """
            year,age,count,person_years
            1980-1984,50-59,100,500000
            1985-1989,50-59,200,500000
            1990-1994,50-59,400,500000
            1995-1999,50-59,800,500000
            """;

    private Folder folder;

    @BeforeEach
    void writeFiles(@TempDir Path path) {
        folder = new Folder(path).with("cases.csv", DOUBLING).with("population.csv", DOUBLING);
    }

    private Inputs results(String configuration) {
        return Registries.results(
                folder.plan(configuration), folder.read(configuration).registry());
    }

    private static double yearlyChange(IncidenceModel model) {
        return model.yearlyChange().times(model.fit().coefficients());
    }

    private static String singleYears(String header, String ending) {
        StringBuilder rows = new StringBuilder(header + "\n");
        new Range(1980, 1999).values().forEach(year -> rows.append(year + ending + "\n"));
        return rows.toString();
    }

    @Test
    void periodsEnterAtTheirMidpointAndShareTheirPersonYears() {
        Inputs results = results(STUDY);
        IncidenceModel model = results.outcome(IncidenceAnalysis.class).needed().all();
        assertThat(yearlyChange(model)).isCloseTo(Math.log(2) / 5, within(1e-7));
        // The centre, 1989, is two years after the midpoint of 1985-1989.
        assertThat(model.fit().coefficients()[0]).isCloseTo(Math.log(200 / 5e5) + 0.4 * Math.log(2), within(1e-7));
        assertThat(results.outcome(IncidenceAnalysis.class)
                        .needed()
                        .population()
                        .total(1983, new Range(50, 59)))
                .isEqualTo(1e5);
    }

    @Test
    void eitherFileInSingleYearsIsSummedToThePeriodsOfTheOther() {
        folder.with("population.csv", singleYears("year,age,person_years", ",50-59,100000"));
        assertThat(yearlyChange(
                        results(STUDY).outcome(IncidenceAnalysis.class).needed().all()))
                .isCloseTo(Math.log(2) / 5, within(1e-7));
        assertThat(Registries.notices(folder.read(STUDY)))
                .anyMatch(notice -> notice.contains("summed to 1980-1984, 1985-1989"));

        folder.with("population.csv", DOUBLING).with("cases.csv", singleYears("year,age,count", ",50-59,30"));
        assertThat(folder.read(STUDY).registry().population().periods()).hasSize(4);
        assertThat(results(STUDY)
                        .outcome(IncidenceAnalysis.class)
                        .needed()
                        .all()
                        .fit()
                        .coefficients()[0])
                .isCloseTo(Math.log(30 / 1e5), within(1e-7));
    }

    @Test
    void aPeriodEndsBeforeTheNextBegins() {
        String shared = DOUBLING.replace("-1984", "-1985")
                .replace("-1989", "-1990")
                .replace("-1994", "-1995")
                .replace("-1999", "-2000");
        Population population = folder.with("cases.csv", shared)
                .with("population.csv", shared)
                .read(STUDY)
                .registry()
                .population();
        assertThat(population.periods())
                .containsExactly(
                        new Range(1980, 1984), new Range(1985, 1989), new Range(1990, 1994), new Range(1995, 1999));
        assertThat(population.total(1999, new Range(50, 59))).isEqualTo(1e5);
    }

    @Test
    void refusesMovingPeriodsAndThoseThatTheStudyCuts() {
        assertThat(folder.onlyProblem(STUDY.replace("1980-1999", "1982-1999")))
                .contains("line 2", "partly outside study.years")
                .endsWith("years: 1980-1999");
        assertThat(folder.with("cases.csv", DOUBLING + "1982-1986,50-59,150,0\n")
                        .onlyProblem(STUDY))
                .contains("overlap")
                .endsWith("where: {year: {not: [1982-1986]}}");
    }

    @Test
    void refusesPeriodsWithInvitations() {
        folder.with("invitations.csv", "year,birth_year\n1990,1940\n").with("cases.csv", "year,age\n1980-1984,50\n");
        assertThat(folder.problems(STUDY.replace("population.csv", "population.csv, invitations: invitations.csv")
                        + "programme: {ages: 50-59}\n"))
                .anyMatch(problem -> problem.startsWith("cases.csv, line 2") && problem.contains("is a period"))
                .anyMatch(problem -> problem.startsWith("population.csv, line 2") && problem.contains("is a period"));
    }

    @Test
    void refusesPeriodsWithFollowUp() {
        folder.with("cases.csv", "year,age,follow_up_months,status\n1980-1984,50,12,cancer\n");
        assertThat(folder.onlyProblem("data: {cases: cases.csv}\nstudy: {ages: 50-59, years: 1980-1999}\ncure: {}\n"))
                .contains("line 2", "follow-up starts at diagnosis");
    }

    @Test
    void refusalsEndWithTheSettingsThatCureThem() {
        assertThat(folder.problems(STUDY.replace("50-59", "52-59")))
                .hasSize(2)
                .allMatch(problem -> problem.endsWith("ages: 50-59"));
        assertThat(folder.onlyProblem(STUDY.replace("1980-1999", "1975-1999"))).endsWith("years: 1980-1999");
        folder.with("population.csv", DOUBLING + "2000-2004,50-59,0,500000\n");
        assertThat(folder.onlyProblem(STUDY + "projection: {targetYear: 2010}")).endsWith("targetYear: 2004");
        folder.with(
                "population.csv", "year,age,variant,person_years\n1980-1999,50-59,low,9\n1980-1999,50-59,high,11\n");
        assertThat(folder.onlyProblem(STUDY)).endsWith("variant: low  # one of [low, high]");
    }

    @Test
    void theBackTestCutsBetweenPeriodsAndComparesWholeOnes() {
        folder.with("population.csv", DOUBLING + "2000-2004,50-59,0,500000\n");
        String tested = STUDY + "projection: {targetYear: 2002, trend: exponential}\nbackTest: {cutYears: [1989]}\n";
        List<BackTest.Row> rows = results(tested).outcome(BackTestAnalysis.class).needed().rows().stream()
                .filter(row -> row.trend().name().equals("EXPONENTIAL"))
                .toList();
        assertThat(rows)
                .extracting(row -> row.years() + " " + row.observed())
                .containsExactly("1990-1994 400.0", "1995-1999 800.0", "1990-1999 1200.0");
        // 80 a year at the midpoint, times 2^(k/5) for k from -2 to 2.
        assertThat(rows.get(0).predicted().value()).isCloseTo(80 * 5.096615, within(1e-3));
        assertThat(results(tested.replace("{cutYears: [1989]}", "{}"))
                        .outcome(BackTestAnalysis.class)
                        .needed()
                        .rows())
                .allMatch(row -> row.cutYear() == 1994);
        assertThat(folder.onlyProblem(tested.replace("1989]", "1992]"))).endsWith("cutYears: [1994]");
    }

    @Test
    void casesAtEveryFifthAgeAreRefusedWithTheCodesThatCureIt() {
        StringBuilder people = new StringBuilder("year,age,person_years\n");
        new Range(50, 59).values().forEach(age -> people.append("1980-1999," + age + ",100000\n"));
        folder.with("population.csv", people.toString())
                .with("cases.csv", "year,age,count\n1980-1999,50,40\n1980-1999,55,60\n");
        String codes = "codes: {age: {50-54: [50], 55-59: [55]}}";
        assertThat(folder.onlyProblem(STUDY)).endsWith(codes);
        assertThat(folder.read(STUDY.replace("cases.csv", "{file: cases.csv, " + codes + "}"))
                        .registry()
                        .population()
                        .ages())
                .containsExactly(new Range(50, 54), new Range(55, 59));
    }

    @Test
    void absentCellsGetANoticeButZerosDoNot() {
        String few = "year,age,count\n1980-1984,50-59,3\n1985-1989,50-59,0\n1990-1994,50-59,2\n";
        assertThat(Registries.notices(folder.with("cases.csv", few).read(STUDY)))
                .anyMatch(notice -> notice.contains("no row for 1 of the 4 cells"));
        assertThat(Registries.notices(
                        folder.with("cases.csv", few + "1995-1999,50-59,0\n").read(STUDY)))
                .noneMatch(notice -> notice.contains("no row"));
    }

    @Test
    void theEuropeanStandardOf2013HasThreeBandsAbove85() {
        List<Range> ages = List.of(new Range(85, 89), new Range(90, 94), new Range(95, Range.OPEN));
        Population population = new Population(List.of("all"), new int[1], Range.of(2000), ages, new double[1][1][3]);
        // Eurostat, Revision of the European Standard Population (2013).
        assertThat(Standard.Published.EUROPEAN2013.weights(population)).containsExactly(1500, 800, 200);
    }
}
