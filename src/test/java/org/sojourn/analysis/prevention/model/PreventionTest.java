package org.sojourn.analysis.prevention.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.cli.Run;

/** Whole runs, against Cox's slides and hand calculation. */
class PreventionTest {
    private static final String TABLE = "prevented-fractions";
    private static final String BANDS = "age_at_death,detectable_age,count\n";

    @TempDir
    private Path folder;

    private Run run(String section, String deaths) throws IOException {
        Files.writeString(folder.resolve("deaths.csv"), deaths);
        return Run.of(
                Files.writeString(
                        folder.resolve("report.yaml"), "data: {deaths: deaths.csv}\npreventedFraction: " + section),
                folder.resolve("out"));
    }

    @Test
    void reproducesTheSlides() throws IOException {
        Run run = Run.of(Path.of("report-configs/new-zealand.yaml"), folder);
        assertThat(run.value(TABLE, "prevented", "Model 1", "40-69", "65-69"))
                .isCloseTo(0.32 * 132 + 0.24 * 91 + 0.05 * 41, within(1e-9));
        List<String> groups =
                List.of("45-49", "50-54", "55-59", "60-64", "65-69", "70-74", "75-79", "80-84", "all", "all ages");
        double[][] printed = {
            {0, 2.2, 3.0, 13.3, 21.7, 16.1, 6.8, 1.0, 6.7, 6.4},
            {0, 2.2, 16.7, 19.6, 24.2, 16.1, 6.8, 1.0, 9.1, 8.6},
            {0, 3.5, 18.5, 20.1, 24.2, 16.1, 6.8, 1.0, 9.5, 9.0},
            {8.7, 11.6, 18.5, 20.1, 24.2, 16.1, 6.8, 1.0, 11.2, 10.6}
        };
        for (int model = 0; model < printed.length; model++) {
            for (int group = 0; group < groups.size(); group++) {
                assertThat(100 * run.value(TABLE, "fraction", "Model " + (model + 1), "40-69", groups.get(group)))
                        .isCloseTo(printed[model][group], within(0.05));
            }
        }
        assertThat(run.value(TABLE, "fraction", "Model 2", "50-69", "55-59")).isCloseTo(0.137, within(0.0005));
        assertThat(run.value("detectable-deaths", "deaths", "all", "none")).isEqualTo(3020 - 1814);
        assertThat(run.htmlText())
                .contains("Brian Cox", "ignore uncertainty in the relative risks")
                .doesNotContain("NaN", "Synthetic");
    }

    @Test
    void leadTimesPlaceEachWoman() throws IOException {
        // Detectable at 53.5 - 3.3 = 50.2, 52.5 - 3.3 = 49.2, 53.3 - 3.3 = 50, 41.5 - 1.7 = 39.8 and 72.5 - 3.8 = 68.7.
        Run run = run("{}", "age_at_death,age_at_diagnosis\n57,53\n58,52\n59.9,53.3\n55,41\n74,72\n");
        assertThat(run.value(TABLE, "prevented", "Model 2", "40-69", "55-59")).isCloseTo(2 * 0.24 + 0.1, within(1e-12));
        assertThat(run.value(TABLE, "prevented", "Model 1", "40-69", "55-59")).isCloseTo(0.1, within(1e-12));
        assertThat(run.value(TABLE, "fraction", "Model 2", "40-69", "all")).isCloseTo((0.58 + 0.31) / 5, within(1e-12));
        assertThat(run.value(TABLE, "fraction", "Model 2", "40-69", "60-64")).isNaN();
        assertThat(run.htmlText())
                .contains("Nobody died at these ages", "Brian Cox")
                .doesNotContain("NaN");
    }

    @Test
    void countsGiveABinomialInterval() throws IOException {
        // 0.5 (0.4 ± 1.96 √(0.4 × 0.6 / 10,000)) = 0.2 ± 0.0048.
        Run run = run("{models: {A: {50-54: 0.5}}}", BANDS + "55-59,50-54,4000\n55-59,,6000\n");
        assertThat(run.value(TABLE, "lower", "A", "50-54", "all")).isCloseTo(0.1952, within(0.0003));
        assertThat(run.value(TABLE, "upper", "A", "50-54", "all")).isCloseTo(0.2048, within(0.0003));
        List<String> table = Files.readAllLines(folder.resolve("out/tables/prevented-fractions.csv"));
        run("{models: {A: {50-54: 0.5}}}", BANDS + "55-59,,6000\n55-59,50-54,1000\n55-59,50-54,3000\n");
        assertThat(Files.readAllLines(folder.resolve("out/tables/prevented-fractions.csv")))
                .isEqualTo(table);
    }

    @Test
    void theLimitsOfARiskCarryThrough() throws IOException {
        // Every death is reached, so the fraction is 1 - risk: 0.2, from 0 to 0.36.
        Run run = run("{models: {A: {50-54: {risk: 0.8, lower: 0.64, upper: 1}}}}", BANDS + "55-59,50-54,500\n");
        assertThat(run.value(TABLE, "lower", "A", "50-54", "all")).isCloseTo(0, within(0.01));
        assertThat(run.value(TABLE, "upper", "A", "50-54", "all")).isCloseTo(0.36, within(0.01));
        assertThat(run.htmlText()).doesNotContain("ignore uncertainty");
    }

    @Test
    void findingsStayTrueWhenNothingIsPrevented() throws IOException {
        Run run = run(
                "{screeningAges: [50-54, 52-59], models: {A: {50-54: 1.2}}}", BANDS + "55-59,50-54,500\n55-59,,500\n");
        assertThat(run.out())
                .contains("about 100 more deaths", "no change in deaths")
                .doesNotContain("fewer");
        assertThat(run.err()).contains("only part of the band 50–54", "no relative risk for ages 55–59");
    }

    @Test
    void bandsWithoutCountsGetANotice() throws IOException {
        assertThat(run("{}", "age_at_death,detectable_age,n\n55-59,50-54,191\n").err())
                .contains("each row is taken as one death");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{} | 55-59,60-64,1 | above the age at death",
                "{} | 55-59,50-54,1;55-64,50-54,1 | overlaps 55-59 on line 2",
                "{} | 65-69,50-59,1 | cuts across the bands of Model 1",
                "{} | 55-59,50-54,0 | has no deaths",
                "{deathsAllAges: 5} | 55-59,50-54,6 | more than the 5",
                "{ageGroups: [50-56, 57-69]} | 55-59,50-54,6 | cuts across the age groups",
                "{effectEnds: 7} | 55-59,50-54,6 | would end before it begins",
                "{models: {A: {50-59: 0.8, 55-64: 0.7}}} | 55-59,,1 | overlaps 50-59",
                "{models: {A: {50-59: {delay: 5}}}} | 55-59,,1 | Give the relative risk",
                "{models: {A: {50-59: {risk: 0.8, lower: 0.7}}}} | 55-59,,1 | only one of lower and upper",
                "{models: {A: {50-59: {risk: 0.6, lower: 0.7, upper: 1}}}} | 55-59,,1 | does not lie between"
            })
    void badInputIsRefused(String section, String rows, String cause) throws IOException {
        Run run = run(section, BANDS + rows.replace(';', '\n'));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
