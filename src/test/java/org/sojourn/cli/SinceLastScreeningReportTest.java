package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two reports on three screening units, with no registry. */
class SinceLastScreeningReportTest {
    private static final String FIRST_YEAR = """
            2023,North,10000,7000,350
            2023,South,10000,8000,410
            2023,West,5000,3000,240
            """;
    private static final String SECOND_YEAR = """
            2024,North,10000,7100,300
            2024,South,10000,8100,400
            2024,West,5000,3200,200
            """;

    @TempDir
    Path folder;

    private Run run(String name, String rows, String report, String performance) throws IOException {
        Files.writeString(folder.resolve("screening.csv"), "year,centre,invited,screened,positive\n" + rows);
        Path configuration = Files.writeString(folder.resolve(name + ".yaml"), """
                report: {formats: [html], %s}
                data: {screening: screening.csv}
                performance: {preset: breast, unit: centre, period: year, %s}
                """.formatted(report, performance));
        Run run = Run.of(configuration, folder.resolve(name));
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private Run after(String rows, int minimum, String performance) throws IOException {
        run("last", FIRST_YEAR, "minimumCount: " + minimum, "");
        return run("now", rows + SECOND_YEAR, "previous: last/results.json, minimumCount: " + minimum, performance);
    }

    @Test
    void comparesTheSamePeriod() throws IOException {
        Run now = after(FIRST_YEAR.replace("7000", "7500"), 0, "");
        // 18,000 and then 18,500 of 25,000.
        assertThat(now.value("headline-changes", "previous", "performance participation 2023"))
                .isEqualTo(0.72);
        assertThat(now.value("headline-changes", "current", "performance participation 2023"))
                .isEqualTo(0.74);
        assertThat(now.value("performance-revisions", "numerator", "participation", "2023"))
                .isEqualTo(18_500);
        assertThat(now.out()).contains("This report adds 2024.", "from 72.0% to 74.0%");
    }

    @Test
    void leavesOutOtherDefinitionsAndOtherUnits() throws IOException {
        Run redefined = after(FIRST_YEAR, 0, "indicators: {recall: {denominator: invited}}");
        assertThat(redefined.table("headline-changes")).hasSize(1);
        assertThat(redefined.htmlText()).contains("performance.indicators.recall.denominator has changed");
        Run wider = after(FIRST_YEAR + "2023,East,900,500,20\n", 0, "");
        assertThat(wider.table("headline-changes")).isEmpty();
        assertThat(wider.htmlText()).contains("the units differ in every period");
    }

    private static double recalled(Run run, String unit) throws IOException {
        return run.value("performance", "numerator", "recall", "2023", unit);
    }

    private static double step(Run run, String unit) throws IOException {
        return run.value("performance-cascade", "count", "2023", unit, "positive");
    }

    @Test
    void hidesARevisionOfTwoWhereverItWouldShow() throws IOException {
        Run now = after(FIRST_YEAR.replace(",350", ",352"), 5, "");
        assertThat(new double[] {recalled(now, "North"), recalled(now, "all"), step(now, "North"), step(now, "all")})
                .containsOnly(Double.NaN);
        assertThat(now.value("performance-revisions", "numerator", "recall", "2023"))
                .isNaN();
        assertThat(now.value("performance", "change", "recall", "2024", "North"))
                .isNaN();
        assertThat(now.value("performance-funnel", "z", "recall", "2023", "North"))
                .isNaN();
        assertThat(now.value("performance", "numerator", "recall", "2024", "North"))
                .isEqualTo(300);
        assertThat(now.htmlText()).doesNotContain(" 352 ", " 1,002 ");
    }

    /** West is unchanged, so hiding it would not keep North's 2 from being the total's 22 less South's 20. */
    @Test
    void hidesAnotherRevisedCountBesideIt() throws IOException {
        Run now = after(FIRST_YEAR.replace(",350", ",352").replace(",410", ",430"), 5, "");
        assertThat(recalled(now, "North")).isNaN();
        assertThat(recalled(now, "all") - recalled(now, "South")).isNaN();
        assertThat(step(now, "all") - step(now, "South")).isNaN();
    }
}
