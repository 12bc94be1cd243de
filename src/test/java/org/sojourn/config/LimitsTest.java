package org.sojourn.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.evaluation.Plan;

class LimitsTest {
    private static final String BASE = """
            data: {cases: c.csv, population: p.csv, invitations: i.csv, lifeTable: l.csv}
            programme: {ages: 50-59}
            """;
    private static final String STUDY = "study: {ages: 0-99, years: 1990-2000}\n";

    @TempDir
    private Path folder;

    private static String repeated(int times, String pattern) {
        return IntStream.range(0, times)
                .mapToObj(i -> pattern.replace("#", "" + i).replace("@", "" + (i + 1)))
                .collect(Collectors.joining(", "));
    }

    private static String scenarios(int number) {
        return STUDY + "projection: {scenarios: [" + repeated(number, "{name: s#, ages: 50-59}") + "]}\n";
    }

    private Plan read(String text) throws IOException {
        return Plan.read(Files.writeString(folder.resolve("report.yaml"), BASE + text));
    }

    static Stream<Arguments> tooLarge() {
        return Stream.of(
                Arguments.of("over 1 MB", "# padding\n".repeat(110_000)),
                Arguments.of("nested more than 20", "cure: " + "[".repeat(5000) + "]".repeat(5000)),
                Arguments.of("more than 20000 values", "cure: [" + repeated(20_001, "a") + "]"),
                Arguments.of("key of more than 200", "k".repeat(201) + ": 1"),
                Arguments.of("YAML alias", "a: &a [1, 1]\nb: &b [*a, *a]\ncure: [*b, *b]"),
                Arguments.of("151 years", "study: {ages: 0-99, years: 1850-2000}\ncure:"),
                Arguments.of(
                        "51 groups", "study: {ages: 0-50, years: 2000, ageGroups: [" + repeated(51, "#") + "]}\ncure:"),
                Arguments.of(
                        "1 to 12 groups",
                        "study: {ages: 50, years: 2000, stages: {" + repeated(13, "s#: #") + "}}\ncure:"),
                Arguments.of("101 scenarios", scenarios(101)),
                Arguments.of("61 times", STUDY + "otherCause: {cuts: [" + repeated(61, "@") + "]}"),
                Arguments.of("at most 130", STUDY + "otherCause: {cuts: 1e9}"),
                Arguments.of("at most 8000 draws", scenarios(50) + "uncertainty: {draws: 8001}"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("tooLarge")
    void refusesWhatIsBeyondALimit(String cause, String text) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void acceptsWhatIsAtTheLimit() throws IOException {
        assertThat(read(scenarios(100) + "uncertainty: {draws: 4000}")
                        .settings(ProjectionAnalysis.class)
                        .scenarios())
                .hasSize(100);
    }
}
