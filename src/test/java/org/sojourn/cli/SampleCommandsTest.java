package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class SampleCommandsTest {
    private final StringWriter errors = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void nothingIsWrittenOverAnExistingFileWithoutForce() throws IOException {
        Path mine = Files.writeString(folder.resolve("report.yaml"), "mine");
        assertThat(run(new InitCommand(), folder.toString())).isEqualTo(2);
        assertThat(run(new SimulateCommand(), folder.toString())).isEqualTo(2);
        assertThat(errors.toString()).contains("already holds report.yaml", "--force");
        assertThat(mine).hasContent("mine");
        assertThat(folder.toFile().list()).containsExactly("report.yaml");

        assertThat(run(new InitCommand(), folder.toString(), "--force")).isZero();
        assertThat(mine).content().contains("version: 1");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "report.yaml", "cases.csv", "population.csv", "invitations.csv", "life-table.csv");
    }

    @Test
    void aDraftIsAllThatIsWrittenAndNeverReplacesAFile() throws IOException {
        String table = Files.writeString(folder.resolve("table.csv"), "year,age,cases,person_years\n2001,50,5,900\n")
                .toString();
        Path study = folder.resolve("study");
        assertThat(run(new InitCommand(), study.toString(), "--from", table)).isZero();
        assertThat(study.toFile().list()).containsExactly("report.yaml");
        assertThat(study.resolve("report.yaml")).content().contains("file: ../table.csv");

        Path answered = Files.writeString(study.resolve("report.yaml"), "mine");
        assertThat(run(new InitCommand(), study.toString(), "--from", table)).isEqualTo(2);
        assertThat(run(new InitCommand(), study.toString(), "--force", "--from", table))
                .isEqualTo(2);
        assertThat(answered).hasContent("mine");
    }

    @Test
    void aFileIsNoFolder() throws IOException {
        assertThat(run(
                        new InitCommand(),
                        Files.createFile(folder.resolve("file")).toString(),
                        "--force"))
                .isEqualTo(2);
        assertThat(errors.toString()).contains("is a file, not a folder");
    }

    @ParameterizedTest
    @CsvSource({
        "--areas, 0",
        "--areas, 5001",
        "--scale, 0",
        "--scale, -1",
        "--scale, NaN",
        "--scale, Infinity",
        "--model, atlantis"
    })
    void aBadOptionIsNamedAndNothingIsWritten(String option, String value) {
        assertThat(run(new SimulateCommand(), folder.resolve("new").toString(), option, value))
                .isEqualTo(2);
        assertThat(errors.toString()).contains(option + " must be");
        assertThat(folder).isEmptyDirectory();
    }

    private int run(Object command, String... arguments) {
        return new CommandLine(command)
                .setOut(new PrintWriter(new StringWriter()))
                .setErr(new PrintWriter(errors))
                .execute(arguments);
    }
}
