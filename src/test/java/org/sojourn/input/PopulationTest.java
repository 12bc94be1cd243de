package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.Registries;
import org.sojourn.registry.Case;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;

/** Cases, population and invitations against each other. Expected values are worked by hand. */
class PopulationTest {
    private static final String INCIDENCE = """
            data: {cases: cases.csv, population: population.csv}
            study: {ages: 50-53, years: 2000-2001}
            incidence:
            """;
    private static final String INVITED =
            INCIDENCE.replace("population.csv", "population.csv, invitations: invitations.csv")
                    + "programme: {ages: 50-53}\n";

    private Folder folder;
    private String population;

    /** Zeta has 1000 person-years in each cell and Alpha 100. */
    @BeforeEach
    void writeFiles(@TempDir Path path) {
        StringBuilder rows = new StringBuilder("area,region,year,age,person_years\n");
        for (int year = 2000; year <= 2002; year++) {
            for (int age = 50; age <= 53; age++) {
                rows.append("Zeta,East," + year + "," + age + ",1000\nAlpha,West," + year + "," + age + ",100\n");
            }
        }
        population = rows.toString();
        folder = new Folder(path)
                .with("population.csv", population)
                .with(
                        "cases.csv",
                        "area,year,age,count,status\nZeta,2000,50,3,?\nAlpha,2001,53,2,?\nAlpha,2001,52,0,?\n");
    }

    @Test
    void areasAndRegionsAreSortedAndTheForecastIsKept() {
        Registry registry =
                folder.read(INCIDENCE + "projection: {targetYear: 2002}").registry();
        assertThat(registry.areas()).containsExactly("Alpha", "Zeta");
        assertThat(registry.cases()).extracting(Case::area).containsExactly(1, 0);
        assertThat(registry.cases().total()).isEqualTo(5);
        assertThat(registry.cases().hasFollowUp()).isFalse();
        Population people = registry.population();
        assertThat(people.regions()).containsExactly("East", "West");
        assertThat(people.regionOf(0)).isEqualTo(1);
        assertThat(people.personYears(1, 2002, 3)).isEqualTo(1000);
    }

    @Test
    void areasAndBandsAreSummedToThoseOfTheCases() {
        Dataset data =
                folder.with("cases.csv", "year,age\n2000,50-51\n2001,51-52\n").read(INCIDENCE);
        Population people = data.registry().population();
        assertThat(people.ages()).containsExactly(new Range(50, 52), Range.of(53));
        assertThat(people.personYears(0, 2000, 0)).isEqualTo(3300);
        assertThat(people.regions()).hasSize(1);
        assertThat(Registries.notices(data)).hasSize(2);
    }

    @Test
    void casesArePooledForAPopulationWithoutAreas() {
        Dataset data = folder.with(
                        "population.csv", "year,age,person_years\n2000,50-53,500\n2001,50-51,200\n2001,52-53,400\n")
                .read(INCIDENCE);
        assertThat(data.registry().cases()).extracting(Case::area).containsOnly(0);
        assertThat(data.registry().population().personYears(0, 2001, 0)).isEqualTo(600);
        assertThat(Registries.notices(data)).anyMatch(notice -> notice.contains("all areas are taken together"));
    }

    private String problemWith(String right, String wrong) {
        return folder.with("population.csv", population.replace(right, wrong)).onlyProblem(INCIDENCE);
    }

    @Test
    void refusesAnIncompleteOrRepeatedPopulation() {
        assertThat(folder.onlyProblem(INCIDENCE + "projection: {targetYear: 2005}"))
                .contains("2003-2005", "forecast must reach");
        assertThat(problemWith("Alpha,West,2001,51,100\n", "")).contains("lacks rows for age 51 in 2001 in Alpha");
        assertThat(problemWith("Alpha,West,2000,51,", "Alpha,West,2000,50,"))
                .contains("line 5: age 50 in 2000 repeats");
        assertThat(problemWith("Alpha,West,2001,51,", "Alpha,East,2001,51,")).contains("keeps one region");
        assertThat(problemWith("Alpha,West,2001,53,100", "Alpha,West,2001,53,0"))
                .contains("cases.csv, line 3", "has no person-years");
        assertThat(problemWith("Alpha", "Beta")).contains("\"Alpha\" is not an area of population.csv");
        assertThat(problemWith(",100", ",0.1")).contains("not in thousands");
    }

    @Test
    void refusesAYearOrAreaWhoseCasesAreMissing() {
        assertThat(folder.with("cases.csv", "area,year,age,count\nZeta,2000,50,60\n")
                        .onlyProblem(INCIDENCE))
                .contains("no cases in 2001");
        assertThat(folder.with("cases.csv", "area,year,age,count\nAlpha,2000,50,20\nAlpha,2001,50,20\n")
                        .onlyProblem(INCIDENCE))
                .contains("no cases in Zeta");
    }

    @Test
    void invitationsWithoutAreasHoldEverywhere() {
        Dataset data =
                folder.with("invitations.csv", "year,age\n2001,51\n2001,51\n").read(INVITED);
        assertThat(data.registry().invitations().agesInvited(1, 1950).stream()).containsExactly(51);
        assertThat(data.registry().invitations().lastYear()).isEqualTo(2001);
        assertThat(Registries.notices(data)).hasSize(3).anyMatch(notice -> notice.contains("completed age"));
    }

    @Test
    void invitationsByAreaNeedAreasAndSingleAgesInTheOtherFiles() {
        Dataset data = folder.with("invitations.csv", "area,year,birth_year\nZeta,2000,1950\n")
                .read(INVITED);
        assertThat(data.registry().invitations().agesInvited(0, 1950).isEmpty()).isTrue();
        assertThat(Registries.notices(data))
                .anyMatch(notice -> notice.contains("(Alpha)"))
                .anyMatch(notice -> notice.contains("last invitation on file is from 2000"));
        assertThat(folder.with("cases.csv", "year,age\n2000,50\n").onlyProblem(INVITED))
                .contains("invitations differ by area");
        assertThat(folder.with("cases.csv", "area,year,age\nZeta,2000,50-51\n").onlyProblem(INVITED))
                .contains("single years of age");
    }

    @Test
    void withoutAPopulationTheAreasComeFromCasesAndInvitations() {
        folder.with(
                        "cases.csv",
                        "area,year,birth_year,follow_up_months,status\nC,2000,1950,1,alive\nA,2000,1950,1,alive\n")
                .with("invitations.csv", "area,year,birth_year\nC,2001,1950\nB,2001,1950\n");
        Registry registry = folder.read(
                        INVITED.replace("population: population.csv,", "").replace("incidence", "cure"))
                .registry();
        assertThat(registry.areas()).containsExactly("A", "B", "C");
        assertThat(registry.cases()).extracting(Case::area).containsExactly(2, 0);
        assertThat(registry.invitations().agesInvited(2, 1950).stream()).containsExactly(51);
    }
}
