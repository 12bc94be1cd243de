package org.sojourn.analysis.mortalitychange.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.cli.Run;

/** Whole runs, against hand calculation. */
class MortalityChangeTest {
    private static final String TABLE = "mortality-change";

    @TempDir
    private Path folder;

    private Run run(String rows) throws IOException {
        Files.writeString(
                folder.resolve("mortality.csv"), "area,year,age,deaths,person_years\n" + rows.replace(';', '\n'));
        return Run.of(
                Files.writeString(
                        folder.resolve("report.yaml"),
                        "data: {mortality: mortality.csv}\nmortalityChange: {years: [1993, 2002], ages: 60-69}"),
                folder.resolve("out"));
    }

    @Test
    void comparesCrudeRates() throws IOException {
        Run run = run(
                "North,1993,60-64,40,50000;North,1993,65-69,60,50000;North,1993,70+,999,50000;North,1995,60-69,1,10;North,2002,60-69,100,200000;"
                        + "South,1993,60-69,10,10000;South,2002,60-69,0,10000;East,1993,60-69,0,1000;East,2002,60-69,2,1000;West,1993,60-69,50,1000");
        // 0.5 exp(±1.96 √0.02) = 0.3790 and 0.6597.
        assertThat(run.value(TABLE, "change", "North")).isCloseTo(-0.5, within(1e-12));
        assertThat(run.value(TABLE, "change_lower", "North")).isCloseTo(-0.6210, within(1e-4));
        assertThat(run.value(TABLE, "change_upper", "North")).isCloseTo(-0.3403, within(1e-4));
        // The exact limit of 0 in 10 is 0.3085, or odds of 0.4461.
        assertThat(run.value(TABLE, "change_upper", "South")).isCloseTo(-0.5539, within(1e-4));
        assertThat(run.value(TABLE, "change", "East")).isNaN();
        assertThat(run.value(TABLE, "change", "all")).isCloseTo((102.0 / 211) / (110.0 / 111) - 1, within(1e-12));
        assertThat(run.htmlText())
                .contains("a fall of", "leave out 1 area", "(West)")
                .doesNotContain("NaN");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,1993,60-69,1,99;A,1993,60-69,1,99;A,2002,60-69,1,99 | repeats ages",
                "A,1993,60-64,1,99;A,2002,60-69,1,99 | lacks ages 65-69",
                "A,1993,55-64,1,99;A,2002,60-69,1,99 | partly outside",
                "A,1993,60-69,1,99;A,2001,60-69,1,99 | no area with person-years in both",
                "A,1993,60-69,1,0;A,2002,60-69,1,99 | more deaths than person-years",
                "North,1993,60-69,1,99;NORTH.,2002,60-69,1,99 | another spelling",
                "Total,1993,60-69,1,99;Total,2002,60-69,1,99 | names a total"
            })
    void badInputIsRefused(String rows, String cause) throws IOException {
        Run run = run(rows);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
