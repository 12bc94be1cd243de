package org.sojourn.analysis.performance.screening;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sojourn.analysis.performance.model.IndicatorResult;
import org.sojourn.analysis.performance.model.Measurement;
import org.sojourn.analysis.performance.model.Performance;
import org.sojourn.analysis.performance.model.PerformanceModel;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.ScreeningCounts;
import org.sojourn.evaluation.Plan;
import org.sojourn.input.DataReader;
import org.sojourn.input.Reading;
import org.sojourn.stats.Confidence;

/** A screening file and its settings, read. In the tables given, | ends a row. */
record ScreeningFolder(Reading reading) {
    static ScreeningFolder of(Path folder, String table, String performance) {
        return of(folder, "screening: s.csv", table, performance);
    }

    static ScreeningFolder of(Path folder, String data, String table, String performance) {
        write(folder, "s.csv", table);
        Plan plan = Plan.read(write(folder, "c.yaml", "data: {" + data + "}|performance: {" + performance + "}"));
        return new ScreeningFolder(DataReader.inspect(plan.configuration(), plan.ownFiles()));
    }

    static Path write(Path folder, String name, String table) {
        try {
            return Files.writeString(folder.resolve(name), table.replace('|', '\n') + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String problems() {
        return String.join("\n", reading.problems());
    }

    String notices() {
        return reading.dataset().notices().toString();
    }

    Performance results() {
        assertThat(reading.problems()).isEmpty();
        return PerformanceModel.of(reading.dataset().own(ScreeningCounts.class), new Confidence(0.95));
    }

    IndicatorResult result(String indicator) {
        return results().indicators().stream()
                .filter(each -> each.indicator().name().equals(indicator))
                .findFirst()
                .orElseThrow();
    }

    Measurement at(String indicator, String period, String unit) {
        return result(indicator).at(Place.of(period, unit));
    }

    List<Double> counts(String indicator, String period, String unit) {
        Measurement found = at(indicator, period, unit);
        return List.of(found.numerator(), found.denominator());
    }

    List<Double> counts(String indicator) {
        return counts(indicator, Place.ALL, Place.ALL);
    }
}
