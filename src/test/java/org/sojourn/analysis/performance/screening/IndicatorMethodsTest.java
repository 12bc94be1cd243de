package org.sojourn.analysis.performance.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.analysis.performance.model.Funnel;
import org.sojourn.analysis.performance.model.IndicatorResult;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.Rating;
import org.sojourn.stats.Estimate;

/** The methods, against published examples and hand calculation. */
class IndicatorMethodsTest {
    private static final String PROPORTION = "indicators: {i: {numerator: x, denominator: d}}";
    private static final String RATIO = "indicators: {i: {numerator: x, denominator: d, type: ratio}}";

    @TempDir
    private Path folder;

    private ScreeningFolder read(String table, String settings) {
        return ScreeningFolder.of(folder, table, settings);
    }

    private static void assertIs(Estimate found, double value, double lower, double upper) {
        assertThat(new double[] {found.value(), found.lower(), found.upper()})
                .containsExactly(new double[] {value, lower, upper}, within(6e-5));
    }

    /** Newcombe (1998), Statistics in Medicine 17: 857-872 and 873-890. */
    @Test
    void proportionsAndTheirChangeHaveNewcombesLimits() {
        ScreeningFolder read = read("t,x,d|1,81,263|2,0,20|3,48,80|4,56,70", "period: t, " + PROPORTION);
        assertIs(read.at("i", "1", "all").estimate(), 0.3080, 0.2553, 0.3662);
        assertIs(read.at("i", "2", "all").estimate(), 0, 0, 0.1611);
        assertIs(read.at("i", "4", "all").change(), 0.2, 0.0524, 0.3339);
        assertThat(read.at("i", "1", "all").change().exists()).isFalse();
    }

    @Test
    void ratiosHaveTheTabulatedPoissonLimits() {
        ScreeningFolder read = read("u,x,d|A,10,2|B,0,1", "unit: u, " + RATIO);
        assertIs(read.at("i", "all", "A").estimate(), 5, 4.7954 / 2, 18.3904 / 2);
        assertIs(read.at("i", "all", "B").estimate(), 0, 0, 3.6889);
    }

    @Test
    void aUnitThatSkipsAPeriodHasNoChange() {
        ScreeningFolder read = read("u,t,x,d|A,1,1,9|B,2,1,9|A,3,2,9", "unit: u, period: t, " + PROPORTION);
        assertThat(read.at("i", "3", "A").change().exists()).isFalse();
        assertThat(read.at("i", "3", "all").change().value()).isCloseTo(1.0 / 9, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"4,DESIRABLE", "5,ACCEPTABLE", "7,ACCEPTABLE", "8,UNMET"})
    void ratingsAreExactAtTheLevels(int x, Rating expected) {
        String indicator = "indicators: {i: {numerator: x, denominator: d, acceptable: 0-7, desirable: under 5}}";
        assertThat(read("x,d|" + x + ",100", indicator).at("i", "all", "all").rating())
                .isEqualTo(expected);
    }

    /** R = 0.03, and each limit of 10 events is scaled by √((0.25·4/100² + 0.25·6/300²)/10) = 0.00341565. */
    @Test
    void standardisedRatiosHaveDobsonsLimits() {
        String settings = "unit: u, levels: {age: [50-59, 60-69]}, standard: [3, 3], " + RATIO;
        ScreeningFolder read =
                read("u,age,x,d|A,50-54,4,100|A,60,6,300|A,75,9,10|B,50,4,100|B,60,5,300|C,50,40,100", settings);
        assertIs(read.at("i", "all", "A").standardised(), 0.03, 0.012223, 0.058659);
        assertThat(read.at("i", "all", "B").standardised().exists())
                .as("nine events")
                .isFalse();
        assertThat(read.at("i", "all", "C").standardised().exists())
                .as("an empty group")
                .isFalse();
    }

    /** The world standard has 5,000 aged 50-54 and 4,000 aged 55-59. */
    @Test
    void eachLevelOfABreakdownIsStandardised() {
        String settings = "by: sex, levels: {age: [50-54, 55-59]}, standard: world, " + PROPORTION;
        IndicatorResult result = read("sex,age,x,d|F,50,9,100|F,55,180,200|M,50,1,10|M,55,1,10", settings)
                .result("i");
        assertThat(result.at(new Place("all", "all", "sex", "F")).standardised().value())
                .isCloseTo(0.45, within(1e-12));
    }

    /** The standard error is √(0.232222/466.667) = 0.022307. */
    @Test
    void aTrendIsPerYearWherePeriodsAreNumbersAndElsePerPosition() {
        String rows = "t,x,d|2022%1$s,80,100|2019%1$s,50,100|2020%1$s,60,100";
        assertIs(
                read(rows.formatted(""), "period: t, " + PROPORTION)
                        .result("i")
                        .trends()
                        .get("all"),
                0.1,
                0.056278,
                0.143722);
        assertThat(read(rows.formatted("/1"), "period: t, " + PROPORTION)
                        .result("i")
                        .trends()
                        .get("all")
                        .value())
                .isCloseTo(0.15, within(1e-12));
    }

    /** The midpoints are 0.125, 0.375 and 0.75, P is 0.55, and the standard error is √(0.2475/28.125). */
    @Test
    void inequalityLeavesOutTheUnknown() {
        IndicatorResult.Inequality index = read(
                        "q,x,d|3,130,200|1,40,100|,1,90|2,50,100", "deprivation: q, " + PROPORTION)
                .result("i")
                .inequalities()
                .get(0);
        assertIs(index.slope(), 0.4, 0.216139, 0.583861);
        assertIs(index.relative(), 0.4 / 0.55, 0.216139 / 0.55, 0.583861 / 0.55);
    }

    /** The scores run from -4.19901 in steps of 2, and each end is pulled in by 0.8. τ² = (28.678 - 4)/1600. */
    @Test
    void aFunnelAllowsForTheVarianceBetweenUnits() {
        Funnel funnel = read("u,x,d|A,64,100|B,81,100|C,100,100|D,121,100|E,144,100|,900,100", "unit: u, " + RATIO)
                .result("i")
                .funnel("all");
        assertThat(funnel.phi()).isCloseTo(5.7356, within(1e-4));
        assertThat(funnel.tau2()).isCloseTo(0.0154238, within(1e-6));
        assertThat(funnel.units().get(0).z()).isCloseTo(-4.19901, within(1e-5));
        assertThat(funnel.units().get(0).zAdjusted()).isCloseTo(-1.5682, within(1e-4));
        assertThat(funnel.units()).hasSize(5).allMatch(unit -> unit.signal() == Funnel.Signal.NONE);
    }

    /** No events where 3 are expected has a chance of 0.05, and where 8 are, of 0.0003. */
    @Test
    void aSignalNeedsTheExactTailToo() {
        Funnel funnel = read("u,x,d|A,0,3|B,0,8|C,10000,10000|D,30,10", "unit: u, " + RATIO)
                .result("i")
                .funnel("all");
        assertThat(funnel.units().get(0).lower()).isPositive();
        assertThat(funnel.units())
                .extracting(Funnel.Unit::signal)
                .containsExactly(Funnel.Signal.NONE, Funnel.Signal.LOW, Funnel.Signal.NONE, Funnel.Signal.HIGH);
    }

    @Test
    void roundingComesFirstAndTotalsAreRoundedApart() {
        String table = "u,x,d|A,15,104|B,15,104";
        ScreeningFolder read = read(table, "unit: u, rounding: 10, " + PROPORTION);
        assertThat(read.at("i", "all", "A").estimate().value()).isEqualTo(0.2);
        assertThat(read.counts("i")).containsExactly(30.0, 210.0);
        assertThat(read(table, "rounding: 10, " + RATIO).counts("i")).containsExactly(30.0, 208.0);
    }

    @Test
    void theCascadeHasTheUsualStepsThatExist() {
        assertThat(read("cancers,screened,invited|3,300,500", "preset: bowel")
                        .results()
                        .cascade())
                .extracting(step -> step.step() + " " + step.per1000())
                .containsExactly("invited 1000.0", "screened 600.0", "cancers 6.0");
    }

    @Test
    void limitsHoldTheirEstimatesAndMirrorThoseOfTheComplement() {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("u,x,y,d");
        for (int unit = 0; unit < 300; unit++) {
            int n = 1 + random.nextInt(1 << random.nextInt(20));
            int x = random.nextInt(n + 1);
            table.append("|%d,%d,%d,%d".formatted(unit, x, n - x, n));
        }
        ScreeningFolder read = read(
                table.toString(),
                "unit: u, indicators: {i: {numerator: x, denominator: d}, j: {numerator: y, denominator: d}}");
        IndicatorResult complement = read.result("j");
        read.result("i").measurements().forEach((place, each) -> {
            Estimate own = each.estimate();
            assertThat(List.of(0.0, own.lower(), own.value(), own.upper(), 1.0)).isSorted();
            assertThat(own.lower())
                    .isCloseTo(1 - complement.at(place).estimate().upper(), within(1e-12));
        });
        assertThat(read.result("i").funnel("all").tau2())
                .isCloseTo(complement.funnel("all").tau2(), within(1e-9));
    }
}
