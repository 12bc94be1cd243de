package org.sojourn.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.cli.Run;

/** Sentences that depend on which analyses ran, on the sample registry. */
class FindingsTest {
    private static final String STAGES = ", stages: {early: [1], late: [2]}, unknownStage: [0]";
    private static final String PROGRAMME =
            "programme: {ages: 50-59}\nincidence: {ageDegree: 2}\nuncertainty: {draws: 200}\n";
    private static final String CURE = "cure: {distribution: weibull, cured: [], mean: [], shape: []}\n";

    @TempDir
    private static Path folder;

    @BeforeAll
    static void writeTheSample() {
        assertThat(Run.command(folder, "init", folder.resolve("sample").toString())
                        .exit())
                .isZero();
    }

    private static Run run(String report, String stages, String analyses) throws IOException {
        String configuration = """
                report: {people: women, %s}
                data: {cases: cases.csv, population: population.csv, invitations: invitations.csv, lifeTable: life-table.csv}
                study: {ages: 40-74, ageGroups: [40-49, 50-59, 60-74], years: 1987-2001, followUpEnd: 2002-12-31%s}
                """.formatted(report, stages);
        Run run = Run.of(
                Files.writeString(folder.resolve("sample/test.yaml"), configuration + analyses),
                Files.createTempDirectory(folder, "out"));
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private static String projection(String scenarios) {
        return PROGRAMME + "projection: {changeYear: 2005, targetYear: 2012, scenarios: [" + scenarios + "]}\n";
    }

    @Test
    void aLoneScenarioIsNamedByItsPolicyAndNoStagesAreSpokenOf() throws IOException {
        assertThat(run("formats: html", "", projection("{name: A, stop: true}") + CURE)
                        .htmlText())
                .contains(
                        "If invitations stop, about",
                        "Age Person-years Cases Deaths",
                        "For 1 group of patients",
                        "depend on it;",
                        "Survival that rests on few deaths")
                .doesNotContain("present trend", "stage group", "stage weights");
    }

    /** C has the palette's third colour. Ages 50-63 are no scenario's, and take none of their three. */
    @Test
    void aCumulativeCurveHasItsScenariosColour() throws IOException {
        Run run = run(
                "formats: svg",
                "",
                projection("{name: A, ages: 50-59}, {name: B, ages: 50-65}, {name: C, ages: 50-69}")
                        + "cumulativeIncidence: {programmes: [50-69, 50-63]}\n");
        assertThat(Files.readString(run.folder().resolve("figures/cumulative-incidence.svg")))
                .contains("#009467", "#5a1e69")
                .doesNotContain("#0072b2", "#d55e00");
    }

    @ParameterizedTest
    @CsvSource({"1, true", "2, false", "5, true", "10, true", "10, false"})
    void aBriefAnswersInFiftyWordsOnTwoPagesAndNamesNoLetter(int count, boolean deaths) throws IOException {
        String scenarios = IntStream.range(0, count)
                .mapToObj(i ->
                        "{name: %c, %s}".formatted('A' + i, i == 4 ? "stop: true" : "ages: 50-" + (59 + i + i / 2)))
                .collect(Collectors.joining(", "));
        List<String> pages = run("formats: brief", "", projection(scenarios) + (deaths ? CURE : ""))
                .pdfPages("brief.pdf");
        String brief = String.join(" ", pages).replaceAll("[\\s\\h]+", " ");
        assertThat(pages).hasSizeLessThanOrEqualTo(2);
        assertThat(brief.split("cannot tell")).hasSizeLessThanOrEqualTo(3);
        assertThat(brief).doesNotContainPattern("[Ss]cenarios? [A-J]\\b|\\b[A-J]: ");
        String context = "If women aged 50–59 are invited to screening, as now,";
        String answer = brief.substring(brief.indexOf("The answer") + "The answer".length(), brief.indexOf(context))
                .strip();
        if (count == 1) {
            assertThat(answer).isEmpty();
        } else {
            assertThat(answer).contains("would mean", "in 2005–2012");
            assertThat(answer.split(" ")).hasSizeLessThanOrEqualTo(50);
            assertThat(brief).contains("Up to 60", "Ages 50–59 (as now)");
        }
    }

    @Test
    void weightsAreNotSaidToBeAppliedWhereNoDeathsAreProjected() throws IOException {
        assertThat(run("formats: html", STAGES, "programme: {ages: 50-59}\n" + CURE)
                        .htmlText())
                .contains("They are left out of the cure models")
                .doesNotContain("are multiplied by its weight", "under every policy");
    }

    @Test
    void onlyTheStagesWhoseRatioSpansOneAreCalledUnclear() throws IOException {
        Run run = run("formats: html", STAGES, "programme: {ages: 50-59}\notherCause:");
        assertThat(run.out()).contains("differs from the population’s in the early stage group.");
        assertThat(run("formats: html", "", "programme: {ages: 50-59}\notherCause:")
                        .out())
                .contains("differs from the population’s.");
    }

    /** Cases fall by 50 a year and zigzag by 200, until they jump in the last two years. */
    @Test
    void aFallingOrErraticTrendAndAFailedBackTestAreOwnedUpTo() throws IOException {
        StringBuilder cases = new StringBuilder("year,age,count\n");
        StringBuilder population = new StringBuilder("year,age,person_years\n");
        for (int year = 1980; year <= 2005; year++) {
            for (int age = 50; age <= 52; age++) {
                population.append(year + "," + age + ",1000000\n");
                int count = year < 2000 ? 1500 - 50 * (year - 1980) + 200 * (year % 2) : 1200;
                cases.append(year <= 2001 ? year + "," + age + "," + count + "\n" : "");
            }
        }
        Files.writeString(folder.resolve("cases.csv"), cases);
        Files.writeString(folder.resolve("population.csv"), population);
        Path configuration = Files.writeString(folder.resolve("falling.yaml"), """
         report: {formats: html}
         data: {cases: cases.csv, population: population.csv}
         study: {ages: 50-52, years: 1980-2001}
         incidence: {ageDegree: 1}
         projection: {targetYear: 2005, trend: linear}
         backTest: {cutYears: [1999]}
         """);
        Run run = Run.of(configuration, folder.resolve("falling"));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.htmlText())
                .contains(
                        "If the present trend continues",
                        "so that interval is too narrow",
                        "a falling trend is always projected exponentially",
                        "The diagnoses observed were outside the range predicted.")
                .contains(
                        "assume that the trend in incidence goes on",
                        "projection.trend: adaptive",
                        "Which trend did best?")
                .doesNotContain(
                        "uses the linear trend", "within the range predicted", "like those in other registries");
        Path tables = folder.resolve("falling/tables");
        assertThat(tables.resolve("back-test.csv")).content().doesNotContain("adaptive");
        assertThat(tables.resolve("incidence-trends.csv")).content().doesNotContain("adaptive");
        assertThat(tables.resolve("back-test-trends.csv")).content().contains("adaptive");

        Files.writeString(configuration, Files.readString(configuration).replace("trend: linear", "trend: adaptive"));
        assertThat(Run.of(configuration, folder.resolve("bending")).htmlText())
                .contains("uses the adaptive trend", "for a turbulent trend", "like those in other registries")
                .doesNotContain(
                        "If the present trend continues", "trend goes on", "the calendar trend continues", "may dip");
        assertThat(folder.resolve("bending/tables/back-test.csv")).content().contains("adaptive", "linear");
    }

    /** The fractions are the published ones; 6.7% and 11.2% of 3,020 deaths are 202 and 338. */
    @Test
    void modelsThatAgreeInDirectionGiveOneRangeOfDeaths() {
        assertThat(Run.of(Path.of("report-configs/new-zealand.yaml"), folder.resolve("range"))
                        .out())
                .contains(
                        "about 200 to 340 fewer deaths, depending on the risks assumed: from 6.7%",
                        "under Model 1 to 11.2%");
    }

    @Test
    void aFigureStillSaysWhomItShowsWhenTheRestIsHidden() throws IOException {
        Run run = run(
                "formats: [html, svg], minimumCount: 10",
                STAGES,
                "programme: {ages: 50-59}\notherCause: {cuts: [2, 5]}");
        assertThat(run.htmlText()).contains("Points that would give away a hidden count are left out.");
        assertThat(Files.readString(run.folder().resolve("figures/other-cause-ratios.svg")))
                .contains("Diagnosed at 60–74")
                .doesNotContain("Diagnosed at 40–49");
    }

    @Test
    void aHiddenProgrammeIsNotPassedOverInSilence() throws IOException {
        assertThat(run(
                                "formats: html, minimumCount: 10",
                                STAGES,
                                PROGRAMME.replace("uncertainty: {draws: 200}\n", "")
                                        + "cumulativeIncidence: {programmes: [50-59, 50-69]}")
                        .htmlText())
                .contains(
                        "regular invitation at ages 50–59", "No comparison is given for 50–69", "A curve stops where");
    }
}
