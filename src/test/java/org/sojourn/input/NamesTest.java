package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.registry.Case;

/** One place or person, written in two ways. */
class NamesTest {
    private static final String STUDY =
            "data: {cases: cases.csv, population: population.csv}\nstudy: {ages: 50, years: 1990}\nincidence:\n";

    @TempDir
    Path path;

    private Folder withAreas(String... areas) {
        return new Folder(path)
                .with(
                        "population.csv",
                        "area,year,age,person_years\n"
                                + Stream.of(areas)
                                        .map(area -> area + ",1990,50,1000\n")
                                        .collect(Collectors.joining()));
    }

    @Test
    void areasMatchInAnyCaseOrStoringOfAccents() {
        Folder folder = withAreas("91", "North Shore", "Ähtäri")
                .with("cases.csv", "area,year,age\nA\u0308hta\u0308ri,1990,50\nNORTH_SHORE,1990,50\n91.0,1990,50\n");
        assertThat(folder.cases(STUDY)).extracting(Case::area).containsExactly(2, 1, 0);
    }

    @Test
    void anAreaLikeTwoOthersIsNotGuessed() {
        assertThat(withAreas("AB", "ab")
                        .with("cases.csv", "area,year,age\nab,1990,50\nAb,1990,50\n")
                        .onlyProblem(STUDY))
                .contains("line 3", "is not an area");
    }

    @Test
    void idsRoundedByASpreadsheetAreRefused() {
        assertThat(withAreas("A")
                        .with("cases.csv", "id,year,age\n1e+05,1990,50\n1.23457E+11,1990,50\n")
                        .onlyProblem(STUDY))
                .contains("line 3", "rounded");
    }
}
