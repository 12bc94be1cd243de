package org.sojourn.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Range;
import org.sojourn.report.Alternatives.Option;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

class AlternativesTest {
    private static final Programme NOW = new Programme(new Range(50, 59), 2);
    private static final Estimate OPEN = new Estimate(-20, -60, 20);

    private static Text reach(int from, int to, int interval) {
        return Alternatives.reach(new Programme(new Range(from, to), interval), NOW, interval != NOW.interval());
    }

    private static String answer(String disease, Text years, Text reference, List<Option> options) {
        Wording wording = new Wording(
                Map.of(
                        "disease", Text.verbatim(disease),
                        "people", Text.verbatim("women"),
                        "deaths", Text.verbatim("deaths")),
                0);
        return wording.of(new Part("", wording, notice -> {})
                .answering(new Alternatives(years, reference, Text.verbatim("invitations"), options).wordings()));
    }

    private static String answer(Option... options) {
        return answer("breast cancer", Text.verbatim("2005–2012"), Text.EMPTY, List.of(options));
    }

    private static Option upTo(int age, Estimate deaths, double diagnoses) {
        return new Option(
                reach(50, age, 2), Text.EMPTY, deaths, new Estimate(diagnoses, diagnoses - 400, diagnoses + 400), 7e5);
    }

    @Test
    void aPolicyGoesByHowItDiffersFromTheOneInForce() {
        assertThat(Stream.of(reach(50, 69, 2), reach(45, 59, 2), reach(45, 74, 2), reach(50, 59, 1), reach(50, 69, 3))
                        .map(Text::toString))
                .containsExactly("up to 69", "from 45", "at ages 45–74", "every year", "up to 69 every 3 years");
    }

    @Test
    void optionsThatMoveDiagnosesOppositeWaysAreSpokenOfApart() {
        Option stop = new Option(Text.EMPTY, Text.EMPTY, OPEN, new Estimate(-1300, -1700, -900), -4e5);
        assertThat(answer(upTo(69, OPEN, 1500), stop))
                .isEqualTo("Inviting women up to 69 would mean about 700,000 more invitations and about 1,500 more"
                        + " diagnoses in 2005–2012. Stopping invitations would mean about 400,000 fewer invitations"
                        + " and about 1,300 fewer diagnoses in 2005–2012. The data cannot tell whether deaths"
                        + " would rise or fall (between 60 fewer and 20 more).");
    }

    @Test
    void benefitStandsBesideHarm() {
        assertThat(answer(upTo(69, new Estimate(-30, -50, -10), 1500)))
                .isEqualTo("Inviting women up to 69 would mean about 30 fewer deaths from breast cancer (10 to 50) in"
                        + " 2005–2012, at the cost of about 700,000 more invitations and about 1,500 more diagnoses"
                        + " (1,100 to 1,900).");
    }

    @Test
    void anUnclearBenefitIsNotGivenAsOne() {
        assertThat(answer(upTo(69, OPEN, 1500)))
                .endsWith(
                        "cannot tell whether deaths from breast cancer would rise or fall (between 60 fewer and 20 more).")
                .doesNotContain("fewer deaths", "at the cost");
    }

    @Test
    void optionsThatGoTheSameWayAreSpokenOfTogether() {
        assertThat(answer(
                        upTo(65, new Estimate(-30, -50, -10), 900),
                        upTo(69, new Estimate(-60, -90, -30), 1500),
                        new Option(Text.EMPTY, Text.EMPTY, OPEN, OPEN, -9e5)))
                .startsWith(
                        "Inviting women up to 65 or up to 69 would mean about 30 to 60 fewer deaths (perhaps 10 to 90)")
                .endsWith(
                        "900 to 1,500 more diagnoses. The data cannot tell whether stopping invitations would change deaths.");
    }

    @Test
    void anyOptionsAreAnsweredInFiftyWordsWithOneDoubtAtMost() {
        Random random = new Random(1);
        for (int trial = 0; trial < 1000; trial++) {
            boolean deaths = random.nextBoolean();
            List<Option> options = Stream.generate(() -> new Option(
                            random.nextInt(6) == 0
                                    ? Text.EMPTY
                                    : reach(40 + 5 * random.nextInt(3), 59 + random.nextInt(16), 1 + random.nextInt(3)),
                            Text.verbatim(random.nextBoolean() ? "" : "The plan of the working group on screening"),
                            deaths ? change(random) : Estimate.NONE,
                            change(random),
                            1e5 * (random.nextInt(9) - 4)))
                    .limit(1 + random.nextInt(9))
                    .toList();
            String answer = answer(
                    "invasive cancer of the colon and rectum",
                    Text.verbatim(random.nextBoolean() ? "" : "2005–2012"),
                    Text.verbatim(random.nextBoolean() ? "" : "inviting women at ages 50–69 every 3 years"),
                    options);
            assertThat(answer.split(" ")).as(answer).hasSizeLessThanOrEqualTo(50);
            assertThat(answer.split("cannot tell")).as(answer).hasSizeLessThanOrEqualTo(2);
            assertThat(answer).doesNotContain("NaN", "Infinity", "  ", " .", "−");
        }
    }

    private static Estimate change(Random random) {
        double value = 300 * random.nextGaussian();
        double half = 400 * random.nextDouble();
        return switch (random.nextInt(10)) {
            case 0 -> Estimate.NONE;
            case 1 -> new Estimate(0, 0, 0);
            case 2 -> Estimate.withoutInterval(value);
            default -> new Estimate(value, value - half, value + half);
        };
    }

    @Test
    void aLongFindingIsCutBetweenSentences() {
        String thirty = "Word" + " word".repeat(28) + " 1.5.";
        assertThat(Excerpt.of("Yes. " + thirty + " " + thirty)).isEqualTo(new Excerpt("Yes. " + thirty, thirty));
        assertThat(Excerpt.of(thirty)).isEqualTo(new Excerpt(thirty, ""));
    }
}
