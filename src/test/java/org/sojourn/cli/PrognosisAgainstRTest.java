package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the sample data. Expected values are from src/test/r/prognosis.R, in R 4.2.2 with survival 3.5.3. */
class PrognosisAgainstRTest {
    private static Run run;

    @BeforeAll
    static void fit(@TempDir Path folder) throws IOException {
        Run.command(folder, "init", folder.toString());
        Path configuration = Files.writeString(folder.resolve("prognosis.yaml"), """
                report: {formats: []}
                data: {cases: cases.csv, lifeTable: life-table.csv}
                study:
                  ages: 40-74
                  ageGroups: [40-49, 50-59, 60-74]
                  years: 1987-2001
                  stages: {early: [1], late: [2]}
                  unknownStage: [0]
                prognosis:
                """);
        run = Run.of(configuration, folder.resolve("out"));
    }

    @ParameterizedTest
    @CsvSource({
        "hazard-ratios, estimate, excess stage, 5.0776903",
        "hazard-ratios, lower, excess stage, 4.5717537",
        "proportional-hazards, statistic, cox stage, 62.030032",
        "proportional-hazards, statistic, excess stage, 44.583940",
        "predicted-deaths, predicted, cox 5 all, 2358.8008",
        "predicted-deaths, predicted, excess 5 all, 2407.5405"
    })
    void agrees(String table, String column, String keys, double expected) throws IOException {
        assertThat(run.value(table, column, ("registry " + keys).split(" ")))
                .isCloseTo(expected, withinPercentage(1e-4));
    }
}
