package org.sojourn.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.Registries;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.model.CureSettings;
import org.sojourn.analysis.cure.model.CureTerm;
import org.sojourn.analysis.incidence.IncidenceAnalysis;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.incidence.model.IncidenceSettings;
import org.sojourn.analysis.incidence.model.ProjectionSettings;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.analysis.mortality.model.MortalitySettings;
import org.sojourn.analysis.othercause.OtherCauseAnalysis;
import org.sojourn.analysis.othercause.model.OtherCauseSettings;
import org.sojourn.evaluation.Plan;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.registry.Range;
import org.sojourn.stats.Distribution;

class ConfigurationReaderTest {
    private static final String CASES = """
            data: {cases: cases.csv}
            study: {ages: 40-74, years: 1987-2001}
            """;
    private static final String PROGRAMME = """
            data: {cases: c.csv, population: p.csv, invitations: i.csv, lifeTable: l.csv}
            study: {ages: 40-74, ageGroups: [50-74, 40-49], years: 1987-2001, stages: {early: [1], late: [2-4]}}
            programme: {ages: 50-59}
            """;

    @TempDir
    Path folder;

    private Plan read(String name, String text) throws IOException {
        return Plan.read(Files.writeString(folder.resolve(name), text));
    }

    private Plan read(String text) throws IOException {
        return read("report.yaml", text);
    }

    private List<String> problems(String text) {
        InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, () -> read(text));
        assertThat(refusal).isNotNull();
        return refusal.problems().stream()
                .map(problem -> problem.substring(folder.toString().length() + 1))
                .toList();
    }

    @Test
    void emptySectionsRunWithThePapersChoices() throws IOException {
        Plan configuration = read(PROGRAMME + "projection:\ncure:\notherCause: {}\n");
        Range invited = new Range(50, 59);
        List<CureTerm> byInvitation = List.of(CureTerm.AGE_GROUP, CureTerm.INVITATION);
        assertThat(Arrays.<Object>asList(
                        configuration.configuration().seed(),
                        configuration.configuration().confidence(),
                        configuration.configuration().programme(),
                        configuration.settings(IncidenceAnalysis.class),
                        configuration.settings(ProjectionAnalysis.class),
                        configuration.settings(CureAnalysis.class),
                        configuration.settings(OtherCauseAnalysis.class),
                        configuration.settings(MortalityAnalysis.class)))
                .containsExactly(
                        1L,
                        0.95,
                        new Programme(invited, 2),
                        new IncidenceSettings(4, null, false, null),
                        new ProjectionSettings(
                                2002, 2011, Trend.LINEAR, 2002, 10, List.of(new Scenario("trend", invited))),
                        new CureSettings(
                                Distribution.GAMMA,
                                byInvitation,
                                List.of(CureTerm.YEAR, CureTerm.AGE, CureTerm.AGE_GROUP, CureTerm.PHASE),
                                byInvitation,
                                1994,
                                List.of(44, 62),
                                CureSettings.Timing.MONTHLY,
                                false),
                        new OtherCauseSettings(List.of(1.0, 2.0, 5.0, 9.0)),
                        new MortalitySettings(MortalitySettings.SurvivalTrend.EXTRAPOLATED, null, false));
        assertThat(configuration.configuration().report().wording().terms().get("disease"))
                .hasToString("cancer");
        assertThat(configuration
                        .configuration()
                        .data()
                        .get(DataKind.CASES)
                        .parts()
                        .get(0)
                        .path())
                .isEqualTo(folder.resolve("c.csv"));
    }

    @Test
    void defaultTermsThatCannotVaryAreLeftOut() throws IOException {
        Plan analyses = read(CASES + "cure: {distribution: auto}");
        assertThat(analyses.settings(CureAnalysis.class))
                .isEqualTo(new CureSettings(
                        null,
                        List.of(),
                        List.of(CureTerm.YEAR, CureTerm.AGE),
                        List.of(),
                        1994,
                        List.of(57),
                        CureSettings.Timing.MONTHLY,
                        false));
        assertThat(analyses.settings(MortalityAnalysis.class)).isNull();
        assertThat(analyses.settings(IncidenceAnalysis.class)).isNull();
    }

    @Test
    void yamlGuessesNoTypes() throws IOException {
        Plan configuration = read(PROGRAMME.replace("[1]", "[010, No, 1.10]").replace("[2-4]", "[8, 10]") + """
                report: {title: 2026-01-01, date: 2026-02-03}
                projection:
                  scenarios:
                    - {name: No, stop: true}
                    - {name: 1, ages: 50-69, interval: 2}
                    - {name: 1.50, ages: 60}
                """);
        assertThat(configuration.settings(ProjectionAnalysis.class).scenarios())
                .containsExactly(
                        new Scenario("No", null),
                        new Scenario("1", new Range(50, 69)),
                        new Scenario("1.50", Range.of(60)));
        assertThat(configuration.configuration().report().title()).isEqualTo("2026-01-01");
        assertThat(configuration.configuration().report().date()).isEqualTo(LocalDate.of(2026, 2, 3));
        assertThat(Stream.of("010", "no", "1.10", "8", "10", "10.0", "1.1")
                        .map(configuration.configuration().stageCodes()::meaningOf))
                .containsExactly("early", "early", "early", "late", "late", "late", null);
    }

    @Test
    void jsonMeansTheSameAsYaml() throws IOException {
        Plan json = read("report.json", """
                {"data": {"cases": "cases.csv"},
                \t"study": {"ages": "40-74", "years": "1987-2001"}, "cure": null}""");
        assertThat(Registries.settings(json)).isEqualTo(Registries.settings(read(CASES + "cure:")));
    }

    @Test
    void sharesFollowTheOrderOfTheStages() throws IOException {
        assertThat(read(PROGRAMME
                                + "projection:\ncure:\nmortality: {survivalTrend: frozen, unknownStageShares: {late: 0.25, early: 0.75}}")
                        .settings(MortalityAnalysis.class))
                .isEqualTo(new MortalitySettings(MortalitySettings.SurvivalTrend.FROZEN, List.of(0.75, 0.25), false));
    }

    @Test
    void everyProblemIsListedWithItsLineAndKey() {
        assertThat(problems(CASES + """
                confidence: 95
                cure:
                  distribtion: weibull
                  mean: [age, phase]
                seed: 1
                seed: 2
                """))
                .containsExactly(
                        "report.yaml, line 3, confidence: must be a fraction from 0.5 to below 1, such as 0.95, but is \"95\".",
                        "report.yaml, line 5, cure.distribtion: is not a known key. Did you mean \"distribution\"? The keys here are distribution, cured, mean, shape, profiles, timing, survival.",
                        "report.yaml, line 6, cure.mean[2]: \"phase\" needs data.invitations. Name that file, or leave the term out.",
                        "report.yaml, line 8, seed: is given twice; the first is on line 7. Keep one.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed: 3 | asks for no analysis
            cure: yes | cure: must hold keys with values
            cure: {mean: } | cure.mean: has no value
            cure: {mean: [age, age]} | repeats an earlier term
            cure: {mean: [phase, invitation]} | cannot hold both
            cure: {distribution: normal} | one of gamma, weibull, lognormal, exponential, auto
            cure: {profiles: {ages: [30]}} | from 40 to 74
            cure: {cured: &terms [age], mean: *terms} | YAML alias
            cure: [ | is not valid YAML
            otherCause: {cuts: [2, 1]} | above the one before it
            mortality: {} | needs both a projection and a cure
            projection: {targetYear: 2001} | from 2002 to 2101
            projection: {changeYear: 2015} | from 2002 to 2011
            projection: {scenarios: []} | is an empty list
            projection: {scenarios: [{name: A}]} | scenarios[1].ages: is missing
            projection: {scenarios: [{name: A, ages: 69-50}]} | lowest first
            projection: {scenarios: [{name: A, ages: 50-69, stop: true}]} | cannot go with
            projection: {scenarios: [{name: A, ages: 50-69, interval: 3}]} | a lifetime section
            projection: {scenarios: [{name: A, stop: true}, {name: A, stop: true}]} | name of an earlier scenario
            """)
    void refusesAWrongAnalysis(String section, String cause) {
        assertThat(problems(PROGRAMME + section)).singleElement().asString().contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [50-74, 40-49] | [40-50, 50-74] | 40-50 and 50-74 overlap
            [50-74, 40-49] | [40-48, 50-74] | leave a gap
            [50-74, 40-49] | [40-49, 50-69] | must cover exactly
            1987-2001 | 2001-1987 | earliest first
            1987-2001 | 1987-2001, followUpEnd: 2002-02-30 | must be a date
            early: [1] | early: [3] | is already listed
            early: | all: | needs another name
            , lifeTable: l.csv | '' | mortality: needs data.lifeTable
            population: p.csv, | '' | projection: needs data.population
            programme: {ages: 50-59} | '' | programme.ages: is missing
            invitations: i.csv, | '' | programme: needs data.invitations
            c.csv | {file: c.csv, columns: {yeer: y}} | Did you mean "year"?
            c.csv | {file: c.csv, codes: {status: {living: 0}}} | alive, cancer, other, dead
            cure: | cure:\\nmortality: {unknownStageShares: {early: 0.5, late: 0.4}} | must sum to 1
            cure: | cure:\\nversion: 2 | the only version
            cure: | cure:\\n---\\nseed: 2 | second document
            """)
    void refusesSectionsThatDisagree(String right, String wrong, String cause) {
        String text = (PROGRAMME + "projection:\ncure:\n").replace(right, wrong.replace("\\n", "\n"));
        assertThat(problems(text)).singleElement().asString().contains(cause);
    }

    @Test
    void refusesAMissingOrEmptyFile() {
        assertThatThrownBy(() -> Plan.read(folder.resolve("none.yaml")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no such file");
        assertThat(problems("")).singleElement().asString().contains("must hold sections");
    }
}
