package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The European example, held against the true values of the country that it was grown from. */
class LifetimeSectionTest {
    private static final Path EXAMPLES = Path.of("report-configs").toAbsolutePath();

    @TempDir
    Path folder;

    private Run run(UnaryOperator<String> edit) throws IOException {
        String example = Files.readString(EXAMPLES.resolve("europe.yaml"))
                .replaceAll("(?m)^  (minimumCount|previous|screening|eligible):.*\n", "")
                .replaceFirst("(?s)performance:.*?(?=observedEffect:)", "")
                .replace(": data/europe", ": " + EXAMPLES.resolve("data/europe"))
                .replaceFirst("(?s)netSurvival:.*?(?=incidence:)", "uncertainty: {draws: 100}\n");
        Path file = Files.writeString(folder.resolve("report.yaml"), edit.apply(example));
        Run run = Run.of(file, folder.resolve("out"));
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private static double truth(String quantity, String scenario) throws IOException {
        return Files.readAllLines(EXAMPLES.resolve("data/europe/truth.csv")).stream()
                .filter(line -> line.matches(quantity + "," + scenario + ",20(2[7-9]|3[0-4]),.*"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .sum();
    }

    @Test
    void untriedAgesAreAnsweredByTheModel() throws IOException {
        Run run = run(example -> example.replace("report:\n", "report:\n  formats: [html, brief]\n"));
        // From truth-lifetime.csv. The margin is the one that docs/validation.md aims at in a harder world.
        assertThat(run.value("lifetime-outcomes", "deaths_averted", "Wider", "observed"))
                .isCloseTo(9.38, withinPercentage(20));
        assertThat(run.value("scenario-methods", "modelled", "Wider", "cases"))
                .isCloseTo(truth("cases", "wider") - truth("cases", "current"), withinPercentage(20));
        assertThat(run.table("scenario-methods"))
                .extracting(row -> row.getField("used"))
                .containsOnly("modelled");
        assertThat(run.htmlText())
                .contains("come from the lifetime model", "rest on the ratio of deaths observed", "are efficient")
                .doesNotContain("NaN", "fits this registry badly");
        assertChooserAgreesWithTheTable(run);
        assertThat(run.scriptData("report.html").get("scenarios"))
                .extracting(JsonNode::asText)
                .containsExactly("Current", "Wider");
        List<String> brief = run.pdfPages("brief.pdf");
        assertThat(brief).hasSizeLessThanOrEqualTo(2);
        assertThat(String.join(" ", brief))
                .contains("For 1,000 women over their lives", "overdiagnosed", "come from a model", "invented");
        assertThat(run.htmlText())
                .containsSubsequence(
                        "Benefit and harm over a lifetime", "Projection to 2034", "Limits of this evaluation")
                .doesNotContain("the change under another policy", "Two methods side by side");
    }

    private static void assertChooserAgreesWithTheTable(Run run) throws IOException {
        JsonNode chooser = run.scriptData("report.html").findValues("chooser").stream()
                .filter(JsonNode::isObject)
                .findFirst()
                .orElseThrow();
        assertThat(chooser.get("results")).hasSize(3 * 4 * 3);
        for (JsonNode result : chooser.get("results")) {
            Object[] chosen = IntStream.range(0, 3)
                    .mapToObj(i -> chooser.at("/fields/" + i + "/options/" + result.at("/choice/" + i))
                            .asText())
                    .map(option -> option.equals("Every year") ? "1" : option.replaceAll("\\D", ""))
                    .toArray();
            String code = "%s-%s/%s".formatted(chosen);
            String policy = Map.of("50-69/2", "Current", "45-74/2", "Wider").getOrDefault(code, code);
            for (int side = 0; side < 2; side++) {
                String column = side == 0 ? "deaths_averted" : "overdiagnosed";
                JsonNode amount = result.at("/sides/" + side + "/amounts/0");
                assertThat(amount.get("value").asText() + " "
                                + amount.get("interval").asText())
                        .isEqualTo(String.format(
                                Locale.ROOT,
                                "%.1f (%.1f to %.1f)",
                                run.value("lifetime-outcomes", column, policy, "observed"),
                                run.value("lifetime-outcomes", column + "_lower", policy, "observed"),
                                run.value("lifetime-outcomes", column + "_upper", policy, "observed")));
            }
        }
    }

    @Test
    void aBadFitIsAKeyFindingAndSmallCountsAreHidden() throws IOException {
        Run run = run(example -> example.replace("report:\n", "report:\n  formats: [html]\n  minimumCount: 400\n")
                .replace("observedEffect:\n", "")
                .replaceFirst("(?s)projection:.*?(?=lifetime:)", "")
                .replace("lifetime:\n", "lifetime:\n  given: {earlySojourn: 0.5, sensitivity: 0.5}\n"));
        assertThat(run.out().replaceAll("\\s+", " ")).contains("fits this registry badly", "rest on stage shift alone");
        List<NamedCsvRecord> hidden = run.table("lifetime-fit").stream()
                .filter(row -> row.getField("hidden").equals("true"))
                .toList();
        assertThat(hidden).isNotEmpty().allMatch(row -> row.getField("estimate").isEmpty());
        for (NamedCsvRecord row : run.table("lifetime-fit")) {
            double source = run.value(
                    "relative-risks",
                    "estimate",
                    row.getField("stage").equals("early") ? "localised" : "non-localised",
                    row.getField("component"),
                    row.getField("age_group"));
            assertThat(row.getField("estimate").isEmpty()).as(row.toString()).isEqualTo(Double.isNaN(source));
        }
    }
}
