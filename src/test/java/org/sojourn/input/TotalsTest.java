package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.Registries;
import org.sojourn.registry.Range;

/** Synthetic tables of 5 years and 4 age bands, whose right sums are known from how they are made. */
class TotalsTest {
    private static final String STUDY = "study: {ages: 50-69, years: 2000-2004}\nincidence: {ageDegree: 1}\n";
    private static final String PLAIN = "data: {cases: c, population: p}\n" + STUDY;

    @TempDir
    Path path;

    private final Random random = new Random(1);
    private long expected;

    /** Puts a year and an age before each of the rows, which are set apart by ~. */
    private static String grid(String header, BiFunction<Integer, Integer, String> rows) {
        StringBuilder table = new StringBuilder("year,age," + header + "\n");
        for (int year = 2000; year < 2005; year++) {
            for (int age = 50; age < 70; age += 5) {
                for (String row : rows.apply(year, age).split("~", -1)) {
                    table.append(row.isEmpty() ? "" : year + "," + age + "-" + (age + 4) + "," + row + "\n");
                }
            }
        }
        return table.toString();
    }

    private Folder cases(String table) {
        return new Folder(path).with("c", table).with("p", grid("person_years", (year, age) -> "900000"));
    }

    private int draw(int mean) {
        int count = (int)
                IntStream.range(0, 4 * mean).filter(i -> random.nextInt(4) == 0).count();
        expected += count;
        return count;
    }

    private void assertAllCountOnce(String table) {
        assertThat(cases(table).read(PLAIN).registry().cases().total()).isEqualTo(expected);
        expected = 0;
    }

    @Test
    void nestedTotalsGoInAnyOrderAndInTwoColumns() {
        for (int trial = 0; trial < 20; trial++) {
            int[] sizes = random.ints(3, 1, 4).toArray();
            sizes[0]++;
            long order = random.nextLong();
            assertAllCountOnce(grid("place,kind,count", (year, age) -> {
                List<String> rows = new ArrayList<>();
                int[] all = new int[2];
                for (int region = 0; region < sizes.length; region++) {
                    int[] sum = new int[2];
                    for (int town = 0; town < sizes[region]; town++) {
                        int[] own = {draw(9), draw(20)};
                        rows.add(kinds("t" + region + town, own));
                        IntStream.range(0, 2).forEach(kind -> sum[kind] += own[kind]);
                    }
                    rows.add(kinds("r" + region, sum));
                    IntStream.range(0, 2).forEach(kind -> all[kind] += sum[kind]);
                }
                rows.add(kinds("land", all));
                Collections.shuffle(rows, new Random(order));
                return String.join("~", rows);
            }));
        }
    }

    private static String kinds(String place, int[] counts) {
        return place + ",x," + counts[0] + "~" + place + ",z," + (counts[0] + counts[1]) + "~" + place + ",y,"
                + counts[1];
    }

    @Test
    void sparseTablesWithoutTotalsLoseNothing() {
        for (int trial = 0; trial < 150; trial++) {
            int levels = 2 + random.nextInt(14);
            int rarity = 1 + random.nextInt(12);
            assertAllCountOnce(grid(
                    "place,kind,count",
                    (year, age) -> String.join(
                            "~",
                            IntStream.range(0, 2 * levels)
                                    .filter(row -> random.nextInt(rarity) == 0 || (row == 0 && age == 50))
                                    .mapToObj(row -> "p" + row / 2 + ",k" + row % 2 + "," + draw(1))
                                    .toList())));
        }
    }

    @Test
    void twoEqualLevelsAreBothKept() {
        assertAllCountOnce(grid("side,count", (year, age) -> {
            int count = draw(40);
            expected += count;
            return "left," + count + "~right," + count;
        }));
    }

    @Test
    void aTotalGivenOnlyForAnotherTotalIsFound() {
        assertAllCountOnce(grid("group,kind,count", (year, age) -> {
            int[] first = {draw(30), draw(10)};
            int[] second = {draw(20), draw(15)};
            return kinds("a", first) + "~" + kinds("b", second) + "~ab,z,"
                    + (first[0] + first[1] + second[0] + second[1]);
        }));
    }

    @Test
    void anInexactTotalIsRefusedAndItsRemedyWorks() {
        Folder folder = cases(grid("race,count", (year, age) -> {
            int first = draw(200);
            int second = draw(90);
            return "a," + first + "~b," + second + "~any," + (first + second + random.nextInt(6));
        }));
        assertThat(folder.onlyProblem(PLAIN)).endsWith("where: {race: {not: [any]}}");
        assertThat(folder.read(PLAIN.replace("cases: c", "cases: {file: c, where: {race: {not: [any]}}}"))
                        .registry()
                        .cases()
                        .total())
                .isEqualTo(expected);
    }

    @Test
    void aBandIsATotalOnlyInTheYearsThatHaveItsParts() {
        expected = 9 + 5 + 4 + 7;
        assertAllCountOnce("year,age,count\n2000,50-59,9\n2001,50-59,9\n2001,50-54,5\n2001,55-59,4\n2001,60-69,7\n"
                + "2001,00+,40\n");
    }

    @Test
    void aPeriodBesideItsYearsIsATotal() {
        expected = 12;
        assertAllCountOnce("year,age,count\n2000,50-69,5\n2001,50-69,7\n2000-2001,50-69,12\n");
    }

    @Test
    void evenRowsAreGroupsButRandomOnesArePeople() {
        assertThat(cases(grid("code,found", (year, age) -> "7," + draw(30))).onlyProblem(PLAIN))
                .endsWith("columns: {count: found}");
        for (int trial = 0; trial < 50; trial++) {
            expected = 0;
            int mean = 1 + trial % 10;
            assertAllCountOnce(grid(
                    "nodes",
                    (year, age) -> String.join(
                            "~",
                            random.ints(draw(mean), 0, 20)
                                    .mapToObj(String::valueOf)
                                    .toList())));
        }
    }

    private Folder sexes(int women, int men) {
        return cases(grid("sex,count", (year, age) -> "F," + women + "~M," + men))
                .with("p", grid("sex,person_years", (year, age) -> {
                    int female = 50_000 + random.nextInt(999);
                    return "Women," + female + "~Men," + (100_000 + age - female) + "~T," + (100_000 + age);
                }));
    }

    @Test
    void thePopulationDecidesTheSex() {
        String women = PLAIN.replace("population: p", "population: {file: p, where: {sex: Women}}");
        Dataset strays = sexes(95, 5).read(women);
        assertThat(strays.registry().cases().total()).isEqualTo(20 * 95);
        assertThat(Registries.notices(strays)).anyMatch(notice -> notice.contains("100 cases of the other sex"));
        assertThat(sexes(94, 6).onlyProblem(women)).contains("data.cases.where").endsWith("where: {sex: {not: [M]}}");
        assertThat(Registries.notices(sexes(90, 0).read(women.replace("Women", "T"))))
                .anyMatch(notice -> notice.contains("both sexes"));
    }

    @Test
    void aPopulationBySexServesCasesOfBothThroughItsTotal() {
        assertThat(sexes(50, 40).read(PLAIN).registry().population().total(2000, new Range(50, 54)))
                .isEqualTo(100_050);
        assertThat(sexes(90, 0).onlyProblem(PLAIN)).endsWith("where: {sex: Women}");
    }
}
