package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultTableTest {
    @TempDir
    private Path folder;

    private Evaluation evaluate(int minimumCount) throws IOException {
        Files.writeString(folder.resolve("counts.csv"), """
                centre,year,invited,screened
                North,2024,263,81
                =South,2024,148,2
                East,2024,0,0
                West,2024,900,700
                """);
        Path configuration = Files.writeString(folder.resolve("report.yaml"), """
                data: {screening: counts.csv}
                report: {minimumCount: %d}
                performance: {preset: breast, unit: centre, period: year}
                """.formatted(minimumCount));
        return Sojourn.load(configuration).evaluate();
    }

    /** Wilson's limits for 81 of 263 are in Newcombe, Statistics in Medicine 1998;17:857, table II. */
    @Test
    void anEstimateComesWithItsLimits() throws IOException {
        ResultTable.Row north = evaluate(0)
                .table("performance")
                .where("period", 2024)
                .where("unit", "North")
                .only();
        ResultTable.Estimate participation = north.estimate("estimate").orElseThrow();
        assertThat(north.text("indicator")).isEqualTo("participation");
        assertThat(north.number("denominator")).hasValue(263);
        assertThat(participation.value()).isEqualTo(81.0 / 263);
        assertThat(participation.lower()).hasValueCloseTo(0.2553, within(5e-5));
        assertThat(participation.upper()).hasValueCloseTo(0.3662, within(5e-5));
    }

    @Test
    void aHiddenValueIsAbsentAndToldApartFromNoEstimate() throws IOException {
        ResultTable.Row south =
                evaluate(5).table("performance").where("unit", "=South").only();
        assertThat(south.number("numerator")).isEmpty();
        assertThat(south.estimate("estimate")).isEmpty();
        assertThat(south.isHidden("numerator")).isTrue();
        assertThat(south.isHidden("unit")).isFalse();
        assertThat(south.toString()).doesNotContain(", 2,");

        ResultTable.Row east =
                evaluate(0).table("performance").where("unit", "East").only();
        assertThat(east.estimate("estimate")).isEmpty();
        assertThat(east.isHidden("estimate")).isFalse();
    }

    @Test
    void everyTableIsOneThatIsWritten() throws IOException {
        Evaluation evaluation = evaluate(0);
        evaluation.write(folder.resolve("out"));
        assertThat(evaluation.tables())
                .hasSameSizeAs(folder.resolve("out/tables").toFile().list())
                .allSatisfy(
                        table -> assertThat(Files.readAllLines(folder.resolve("out/tables/" + table.name() + ".csv")))
                                .startsWith(String.join(",", table.columns()))
                                .hasSize(table.rows().size() + 1));
    }

    @Test
    void aMistakenNameOrTypeThrows() throws IOException {
        Evaluation evaluation = evaluate(0);
        ResultTable table = evaluation.table("performance");
        assertThatThrownBy(() -> evaluation.table("cure"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("performance-funnel");
        assertThatThrownBy(() -> table.where("centre", "North")).hasMessageContaining("no column centre, only");
        assertThatThrownBy(table::only).hasMessageContaining("there are 5");
        assertThatThrownBy(() -> table.rows().get(0).number("indicator")).hasMessageContaining("participation");
    }
}
