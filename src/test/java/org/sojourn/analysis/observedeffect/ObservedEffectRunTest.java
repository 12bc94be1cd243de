package org.sojourn.analysis.observedeffect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.cli.Run;

/** Area A invites from 2003 and has 7 deaths in each of its 32 invited cells; every other cell has 10. */
class ObservedEffectRunTest {
    private static final String REGISTRY = """
            data: {cases: cases.csv, population: population.csv, invitations: invitations.csv}
            study: {ages: 50-55, years: 2002-2004, followUpEnd: 2005-12-31}
            programme: {ages: 50-55, interval: 1}
            observedEffect: {years: 2000-2005}
            """;
    private static final String TABLE = "data: {comparison: counts.csv}\nobservedEffect:\n";

    @TempDir
    private Path folder;

    private final StringBuilder cases = new StringBuilder("id,area,diagnosis_date,birth_year,exit_date,status\n");

    @BeforeEach
    void writeFiles() throws IOException {
        StringBuilder population = new StringBuilder("area,year,age,person_years\n");
        StringBuilder invitations = new StringBuilder("area,year,age\n");
        for (String area : new String[] {"A", "B"}) {
            for (int year = 2000; year <= 2005; year++) {
                boolean invited = area.equals("A") && year >= 2003;
                for (int age = 50; age <= 55; age++) {
                    population.append("%s,%d,%d,100000\n".formatted(area, year, age));
                    invitations.append(invited ? "A,%d,%d\n".formatted(year, age) : "");
                    for (int lag = 0; year + lag <= 2005 && age + lag <= 55; lag++) {
                        for (int i = 0; i < (invited ? 7 : 10); i++) {
                            cases.append("p%d,%s,%d-02-01,%d,%d-09-01,cancer\n"
                                    .formatted(cases.length(), area, year, year - age, year + lag));
                        }
                    }
                }
            }
        }
        Files.writeString(folder.resolve("population.csv"), population);
        Files.writeString(folder.resolve("invitations.csv"), invitations);
    }

    private Run run(String report, String rest) throws IOException {
        Files.writeString(folder.resolve("cases.csv"), cases);
        Files.writeString(folder.resolve("report.yaml"), "report: {formats: [html]" + report + "}\n" + rest);
        return Run.of(folder.resolve("report.yaml"), folder.resolve("out"));
    }

    private Run runTable(String report, String rows) throws IOException {
        Files.writeString(folder.resolve("counts.csv"), "age,group,deaths,person_years\n" + rows);
        return run(report, TABLE);
    }

    @Test
    void yearsOnBothSidesOfTheStudyCountAndTheResultComesFirst() throws IOException {
        Run run = run("", REGISTRY);
        assertThat(run.value("observed-effect", "observed", "all")).isEqualTo(224);
        assertThat(run.value("observed-effect", "expected", "all")).isCloseTo(320, within(1e-6));
        assertThat(run.out()).startsWith("Among ").contains("2003–2005 were 30% lower");
    }

    @Test
    void withOneSurvivalForAllTheModelsImplyTheRatioOfIncidence() throws IOException {
        cases.setLength(cases.indexOf("\n") + 1);
        for (int cell = 0; cell < 72; cell++) {
            int year = 2000 + cell / 6 % 6;
            int count = cell < 36 && year >= 2003 ? 60 : 40;
            for (int i = 0; i < count; i++) {
                String exit = i % 4 == 0 ? "%d-%02d-15,cancer".formatted(year, 2 + i % 20 / 2) : "2005-12-31,alive";
                cases.append("p%d,%s,%d-01-01,%d,%s\n"
                        .formatted(cases.length(), cell < 36 ? "A" : "B", year, year - 50 - cell % 6, exit));
            }
        }
        StringBuilder lifeTable = new StringBuilder("year,age,rate\n");
        for (int cell = 0; cell < 6 * 100; cell++) {
            lifeTable.append("%d,%d,0.01\n".formatted(2000 + cell % 6, cell / 6));
        }
        Files.writeString(folder.resolve("life.csv"), lifeTable);
        Files.writeString(
                folder.resolve("population.csv"),
                IntStream.range(0, 12)
                        .mapToObj(i -> "%s,2006,%d,100000\n".formatted(i < 6 ? "A" : "B", 50 + i % 6))
                        .collect(Collectors.joining()),
                StandardOpenOption.APPEND);
        Run run = run("", """
                data: {cases: cases.csv, population: population.csv, invitations: invitations.csv, lifeTable: life.csv}
                study: {ages: 50-55, years: 2000-2005, followUpEnd: 2005-12-31}
                programme: {ages: 50-55, interval: 1}
                observedEffect:
                incidence: {ageDegree: 1}
                cure: {distribution: weibull, cured: [], mean: [], shape: []}
                projection: {changeYear: 2006, targetYear: 2006}
                """);
        assertThat(run.htmlText()).contains("imply a ratio of 1.50");
    }

    @Test
    void aPersonListedBeforeAndWithinTheStudyDiesOnce() throws IOException {
        cases.append("twice,A,2001-02-01,1950,2004-09-01,cancer\ntwice,A,2003-02-01,1950,2004-09-01,cancer\n");
        assertThat(run("", REGISTRY).value("observed-effect", "observed", "all"))
                .isEqualTo(224);
    }

    @Test
    void theCurveRevealsNoSmallYear() throws IOException {
        // The years have 42, 77 and 105 deaths.
        Run run = run(", minimumCount: 50", REGISTRY);
        assertThat(run.value("observed-effect-cumulative", "observed", "2003")).isNaN();
        assertThat(run.value("observed-effect-cumulative", "observed", "2004")).isEqualTo(119);
        assertThat(run(", minimumCount: 225", REGISTRY).htmlText())
                .contains("too few deaths to show the comparison")
                .doesNotContain("30% lower");
    }

    @Test
    void whatIsLackingIsNamed() throws IOException {
        assertThat(run("", REGISTRY.replace("2000-2005", "1998-2005")).err())
                .contains("1998-1999", "observedEffect.years");
        assertThat(run("", REGISTRY.replace("2000-2005", "2003-2005")).err()).contains("no year before screening");
        assertThat(run("", REGISTRY.replace("followUpEnd", "censorAfterMonths: 24, followUpEnd"))
                        .err())
                .contains("censorAfterMonths");
        cases.append("x,A,2003-02-01,1950,2004-09-01,dead\n");
        assertThat(run("", REGISTRY).err()).contains("a death without a cause, but observedEffect");
    }

    @Test
    void halfTheIncidenceWithTheSameSurvivalImpliesHalfTheDeaths() throws IOException {
        cases.setLength(0);
        cases.append("area,year,age,follow_up_months,status,count\n");
        StringBuilder population = new StringBuilder("area,year,age,person_years\n");
        StringBuilder lifeTable = new StringBuilder("year,age,rate\n");
        for (int year = 2000; year <= 2007; year++) {
            for (int age = 50; age <= 55; age++) {
                population.append("A,%d,%d,1e5\nB,%1$d,%2$d,1e5\n".formatted(year, age));
                lifeTable.append("%d,%d,0.001\n".formatted(year, age));
                for (String fate :
                        year > 2005 ? new String[0] : new String[] {"2,cancer", "4,cancer", "14,cancer", "100,alive"}) {
                    cases.append(
                            "A,%d,%d,%s,%d\nB,%1$d,%2$d,%3$s,10\n".formatted(year, age, fate, year >= 2003 ? 5 : 10));
                }
            }
        }
        Files.writeString(folder.resolve("population.csv"), population);
        Files.writeString(folder.resolve("life.csv"), lifeTable);
        Run run = run(
                "",
                REGISTRY.replace("2002-2004", "2000-2005").replace("data: {", "data: {lifeTable: life.csv, ") + """
                cure: {distribution: exponential, cured: [], mean: []}
                projection: {targetYear: 2007}
                uncertainty: {draws: 100}
                """);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.value("observed-effect-checks", "estimate", "cure_model"))
                .isCloseTo(0.5, within(1e-6));
    }

    @Test
    void aWeakResultIsNoKeyFinding() throws IOException {
        Run run = runTable("", "50-69,invited,20,100000\n50-69,control,40,100000\n");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).doesNotContain("Among ");
        assertThat(run.htmlText())
                .contains("more than twice its lower limit", "before screening are not controlled for");
    }

    @Test
    void aTableMustHoldComparableGroups() throws IOException {
        assertThat(runTable("", "50,invited,9,1000\n50,control,9,1000\n50,control_before,9,1000\n")
                        .err())
                .contains("exactly one other group");
        assertThat(runTable("", "50,invited,9,1000\n50,control,9,1000\n51,control,9,1000\n")
                        .err())
                .contains("group invited at ages 51");
        assertThat(runTable("", "50-59,invited,9,1000\n55-64,control,9,1000\n").err())
                .contains("overlaps");
    }

    @Test
    void aSmallCountOfATableCannotBeHadBySubtraction() throws IOException {
        Run run = runTable(
                ", minimumCount: 5", "50,invited,3,1e5\n50,control,50,1e5\n51,invited,200,1e5\n51,control,250,1e5\n");
        assertThat(run.value("comparison-rates", "deaths", "50", "invited")).isNaN();
        assertThat(run.value("comparison-rates", "deaths", "51", "invited")
                        + run.value("observed-effect", "observed", "all"))
                .isNaN();
    }
}
