package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.registry.Range;

/** What is added up in a population, and what is already a sum. */
class PopulationSumsTest {
    private static final String SEXES = "year,age,sex,person_years\n2000,50,male,1000\n2000,50,female,1200\n";
    private static final String ONE_CELL =
            "data: {cases: c.csv, population: p.csv}\nstudy: {ages: 50, years: 2000}\nincidence:\n";
    private static final String AREAS =
            "data: {cases: c.csv, population: p.csv}\nstudy: {ages: 30-79, years: 1990-2009}\nincidence:\n";

    @TempDir
    private Path path;

    @Test
    void theSexesAreAddedUpForCasesOfBoth() {
        Folder folder = new Folder(path)
                .with("c.csv", "year,age,sex\n2000,50,m\n2000,50,f\n")
                .with("p.csv", SEXES);
        assertThat(folder.read(ONE_CELL).registry().population().total(2000, Range.of(50)))
                .isEqualTo(2200);
        assertThat(folder.with("c.csv", "year,age,sex\n2000,50,f\n").onlyProblem(ONE_CELL))
                .endsWith("where: {sex: female}");
        assertThat(folder.with("p.csv", SEXES + "2000,50,male,5\n")
                        .problems(ONE_CELL)
                        .get(0))
                .contains("line 4", "repeats");
    }

    @Test
    void aTotalAmongTheAreasOfALargeFileIsLeftOut() {
        Random random = new Random(2);
        StringBuilder rows = new StringBuilder("area,year,age,person_years\n");
        long expected = 0;
        for (int cell = 0; cell < 1000; cell++) {
            int sum = 0;
            for (int area = 0; area < 35; area++) {
                int size = 100 + random.nextInt(900);
                sum += size;
                rows.append("A%d,%d,%d,%d%n".formatted(area, 1990 + cell / 50, 30 + cell % 50, size));
            }
            rows.append("X,%d,%d,%d%n".formatted(1990 + cell / 50, 30 + cell % 50, sum));
            expected += cell < 50 ? sum : 0;
        }
        Dataset data = new Folder(path)
                .with("c.csv", "year,age\n2000,50\n")
                .with("p.csv", rows.toString())
                .read(AREAS);
        assertThat(data.registry().population().total(1990, new Range(30, 79))).isEqualTo(expected);
    }

    @Test
    void areasThatAreRoundedSharesOfOneWholeAreNoTotals() {
        StringBuilder rows = new StringBuilder("area,year,age,person_years\n");
        long expected = 0;
        for (int cell = 0; cell < 1000; cell++) {
            for (int area = 0; area < 35; area++) {
                long size = Math.round((area + 3) * 37.3 * (1.5 + Math.sin(cell)));
                rows.append("A%d,%d,%d,%d%n".formatted(area, 1990 + cell / 50, 30 + cell % 50, size));
                expected += cell < 50 ? size : 0;
            }
        }
        Dataset data = new Folder(path)
                .with("c.csv", "year,age\n2000,50\n")
                .with("p.csv", rows.toString())
                .read(AREAS);
        assertThat(data.registry().population().total(1990, new Range(30, 79))).isEqualTo(expected);
    }
}
