package org.sojourn.disclosure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.cli.Run;

/** Tries to recover a registry's small counts, and the small changes in its counts, from two years' reports together. */
class HiddenRevisionsTest {
    private static final String PREVIOUS = "previous: ../first/out/results.json";

    @TempDir
    Path folder;

    private Run publish(SmallRegistry registry, String name, String report) throws IOException {
        return registry.publish(folder.resolve(name), SmallRegistry.LAST_YEAR - (name.equals("first") ? 1 : 0), report);
    }

    @ParameterizedTest
    @CsvSource({"1, 10, 0, 0", "2, 25, 0, 0", "3, 25, 1, 0", "4, 20, 3, 2", "5, 30, 0, 3", "6, 20, 40, 10"})
    void nothingSmallCanBeWorkedOut(long seed, int size, int lateCases, int lateDeaths) throws IOException {
        SmallRegistry now = SmallRegistry.of(seed, size);
        SmallRegistry then = now.aYearBefore(lateCases, lateDeaths);
        RegistryReader reader = new RegistryReader(then, now, true)
                .read(publish(then, "first", ""), true)
                .read(publish(now, "second", PREVIOUS), false);
        assertThat(reader.small()).hasSizeGreaterThan(20);
        assertThat(reader.recovered()).isEmpty();
    }

    @Test
    void hidingEachReportAloneIsNotEnough() throws IOException {
        SmallRegistry now = SmallRegistry.of(3, 25);
        SmallRegistry then = now.aYearBefore(1, 0);
        RegistryReader reader = new RegistryReader(then, now, false)
                .read(publish(then, "first", ""), true)
                .read(publish(now, "unaware", ""), false);
        assertThat(reader.recovered())
                .contains("diagnoses revision")
                .anyMatch(name -> name.startsWith("deaths") && name.endsWith("change"));
    }

    /** Hiding everything would pass too. In a year, each stratum here gains many cases, and some only a few deaths. */
    @Test
    void sparesWhatGivesNothingAway() throws IOException {
        SmallRegistry now = SmallRegistry.of(7, 60);
        publish(now.aYearBefore(0, 0), "first", "");
        Run second = publish(now, "second", PREVIOUS);
        assertThat(second.table("case-mix"))
                .anyMatch(row -> row.getField("deaths").isEmpty()
                        && !row.getField("cases").isEmpty());
        assertThat(second.table("relative-risks"))
                .noneMatch(row -> row.getField("cases").isEmpty());
        assertThat(second.table("cure-fits"))
                .noneMatch(row -> row.getField("aic").isEmpty());
        assertThat(second.value("data-read", "rows", "cases", "Used"))
                .isEqualTo(now.patients().size());
        assertThat(second.value("data-read", "rows", "invitations", "Used")).isEqualTo(10);
    }
}
