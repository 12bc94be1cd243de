package org.sojourn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sojourn.simulate.FileSet;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The folder that {@code init} and {@code simulate} write to, and their care for what is already there. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class Destination {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "The folder to write to. It is made if need be.")
    private Path folder;

    @Option(names = "--force", description = "Replace files of the same names.")
    private boolean force;

    /** Writes the files and lists them. */
    void write(FileSet files) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw refusal(folder + " is a file, not a folder.");
        }
        List<String> existing = files.existingIn(folder).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .toList();
        if (!force && !existing.isEmpty()) {
            throw refusal(folder + " already holds " + String.join(", ", existing)
                    + ". Choose another folder, or add --force to replace what is there.");
        }
        files.writeTo(folder).forEach(file -> command.commandLine().getOut().println("Wrote " + file));
        command.commandLine()
                .getOut()
                .println("The data are synthetic. To evaluate them: sojourn run " + folder.resolve("report.yaml"));
    }

    ParameterException refusal(String reason) {
        return new ParameterException(command.commandLine(), reason);
    }
}
