package org.sojourn.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.programme.Scenario;
import org.sojourn.report.old.Changes;
import org.sojourn.report.old.Changes.Change;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.stats.Estimate;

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
        assertThat(Changes.amount(new Estimate(value, lower, upper), "", "deaths"))
                .isEqualTo(expected);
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
        assertThat(Changes.yearly(new Estimate(value, lower, upper))).isEqualTo(expected);
    }

    @Test
    void aChangeOfUnknownDirectionHasASentenceOfItsOwn() {
        Change more = Change.inNumber(new Estimate(101.3, 58.2, 143.9), "cases");
        Change fewer = Change.inShare(new Estimate(-0.124, -0.196, -0.051), "deaths");
        Change open = Change.inNumber(new Estimate(-2.2, -9.1, 4.8), "deaths");
        assertThat(Changes.sentences("it would mean", List.of(more, fewer)))
                .isEqualTo("it would mean about 100 more cases (60 to 140) and about 12% fewer deaths (5% to 20%).");
        assertThat(Changes.sentences("it would mean", List.of(more, open)))
                .isEqualTo(
                        "it would mean about 100 more cases (60 to 140). The data cannot tell whether there would be more or fewer deaths (between 9 fewer and 5 more).");
        assertThat(Changes.sentences("it would mean", List.of(Change.inNumber(new Estimate(1, -3, 6), "cases"), open)))
                .isEqualTo(
                        "the data cannot tell whether it would mean more or fewer cases (between 3 fewer and 6 more) or deaths (between 9 fewer and 5 more).");
        assertThat(Changes.sentences("it would mean", List.of(Change.inNumber(Estimate.NONE, "cases"))))
                .isEqualTo("it would mean a change in cases that cannot be projected.");
    }

    @Test
    void namesDoNotStutter() {
        assertThat(Names.inStage("early")).isEqualTo(" in the early stage group");
        assertThat(Names.inStage("Stage II")).isEqualTo(" in the Stage II group");
        Scenario b = new Scenario("B", null);
        assertThat(Names.scenarioMentions(List.of(b, new Scenario("C", null)))).isEqualTo("scenarios B and C");
        assertThat(Names.scenarioMentions(List.of(b, new Scenario("Wider", null))))
                .isEqualTo("scenario B and “Wider”");
    }

    @Test
    void aRatioSaysWhenItsIntervalSpansOne() {
        assertThat(Changes.ratio(new Estimate(1.2, 1.1, 1.3), "theirs")).isEqualTo("1.20 times theirs (1.10 to 1.30)");
        assertThat(Changes.ratio(new Estimate(1.2, 0.9, 1.6), "theirs"))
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
        assertThat(Numbers.fixed(number, decimals)).isEqualTo(expected);
    }
}
