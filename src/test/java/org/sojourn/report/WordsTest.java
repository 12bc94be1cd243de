package org.sojourn.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.analysis.incidence.ScenarioNames;
import org.sojourn.programme.Scenario;
import org.sojourn.report.Changes.Change;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

class WordsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "101.3 | 58.2 | 143.9 | about 100 more deaths (60 to 140)",
                "-12.4 | -19.6 | -5.1 | about 12 fewer deaths (5 to 20)",
                "-30.2 | -60.4 | -0.3 | about 30 fewer deaths (0.3 to 60)",
                "-2.2 | -9.1 | 4.8 | a change in deaths that the data cannot tell from none (between 9 fewer and 5 more)",
                "0 | 0 | 0 | no change in deaths",
                "1234 | NaN | NaN | about 1,200 more deaths (without an interval)",
                "1e-9 | NaN | NaN | almost no change in deaths (without an interval)",
                "NaN | NaN | NaN | a change in deaths that cannot be projected"
            })
    void aChangeReadsTrueWhicheverWayItGoes(double value, double lower, double upper, String expected) {
        assertThat(Change.inNumber(new Estimate(value, lower, upper), Text.verbatim("deaths"))
                        .amount())
                .hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.021 | 0.017 | 0.025 | rose by 2.1% a year (1.7% to 2.5%)",
                "-0.021 | -0.025 | -0.017 | fell by 2.1% a year (1.7% to 2.5%)",
                "0.001 | -0.004 | 0.006 | had no clear trend (between −0.4% and +0.6% a year)",
                "0.5 | NaN | NaN | had no trend that could be estimated"
            })
    void soDoesATrend(double value, double lower, double upper, String expected) {
        assertThat(Changes.yearly(new Estimate(value, lower, upper))).hasToString(expected);
    }

    @Test
    void aChangeOfUnknownDirectionHasASentenceOfItsOwn() {
        Change more = Change.inNumber(new Estimate(101.3, 58.2, 143.9), Text.verbatim("cases"));
        Change fewer = Change.inShare(new Estimate(-0.124, -0.196, -0.051), Text.verbatim("deaths"));
        Change open = Change.inNumber(new Estimate(-2.2, -9.1, 4.8), Text.verbatim("deaths"));
        assertThat(Changes.wouldMean(Text.verbatim("it"), List.of(more, fewer)))
                .hasToString("it would mean about 100 more cases (60 to 140) and about 12% fewer deaths (5% to 20%).");
        assertThat(Changes.wouldMean(Text.verbatim("it"), List.of(more, open)))
                .hasToString(
                        "it would mean about 100 more cases (60 to 140). The data cannot tell whether there would be more or fewer deaths (between 9 fewer and 5 more).");
        assertThat(Changes.wouldMean(
                        Text.verbatim("it"),
                        List.of(Change.inNumber(new Estimate(1, -3, 6), Text.verbatim("cases")), open)))
                .hasToString(
                        "the data cannot tell whether it would mean more or fewer cases (between 3 fewer and 6 more) or deaths (between 9 fewer and 5 more).");
        assertThat(Changes.wouldMean(
                        Text.verbatim("it"), List.of(Change.inNumber(Estimate.NONE, Text.verbatim("cases")))))
                .hasToString("it would mean a change in cases that cannot be projected.");
    }

    @Test
    void namesDoNotStutter() {
        assertThat(Names.inStage("early")).hasToString(" in the early stage group");
        assertThat(Names.inStage("Stage II")).hasToString(" in the Stage II group");
        ScenarioNames names = new ScenarioNames(Stream.of("A", "B", "C", "Wider")
                .map(name -> new Scenario(name, null))
                .toList());
        assertThat(names.mention(List.of(1, 2))).hasToString("scenarios B and C");
        assertThat(names.mention(List.of(1, 3))).hasToString("scenario B and “Wider”");
    }

    @Test
    void aRatioSaysWhenItsIntervalSpansOne() {
        assertThat(Changes.ratio(new Estimate(1.2, 1.1, 1.3), Text.verbatim("theirs")))
                .hasToString("1.20 times theirs (1.10 to 1.30)");
        assertThat(Changes.ratio(new Estimate(1.2, 0.9, 1.6), Text.verbatim("theirs"))
                        .toString())
                .endsWith("(0.90 to 1.60, so the data cannot tell whether they differ)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-1234567.891 | 2 | −1,234,567.89",
                "999.96 | 1 | 1,000.0",
                "-0.04 | 1 | 0.0",
                "2429 | -1 | 2,430",
                "3 | -1 | 0",
                "NaN | 1 | –"
            })
    void numbersHaveSeparatorsAndRealSigns(double number, int decimals, String expected) {
        assertThat(Numbers.fixed(number, decimals)).hasToString(expected);
    }
}
