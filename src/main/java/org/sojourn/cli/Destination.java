package org.sojourn.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.sojourn.config.OpenQuestions;
import org.sojourn.simulate.FileSet;
import org.sojourn.starter.Starter;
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
        requireFolder();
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

    /** Drafts a configuration for the user's own files. It replaces nothing, since it may hold their answers. */
    void writeDraft(List<Path> files) throws IOException {
        requireFolder();
        Path configuration = folder.resolve("report.yaml");
        if (force) {
            throw refusal("--force does not go with --from, which never replaces a file.");
        }
        if (Files.exists(configuration, LinkOption.NOFOLLOW_LINKS)) {
            throw refusal(folder + " already holds report.yaml. Choose another folder, or move that file away.");
        }
        Starter starter = Starter.from(files, folder);
        Files.createDirectories(folder);
        Files.writeString(configuration, starter.text(), StandardOpenOption.CREATE_NEW);
        PrintWriter out = command.commandLine().getOut();
        starter.findings().forEach(out::println);
        out.println("Wrote " + configuration);
        int open = starter.questions();
        out.println("Read its comments"
                + (open == 0
                        ? ""
                        : ", and answer the " + (open == 1 ? "question" : open + " questions") + " marked "
                                + OpenQuestions.MARK)
                + ". Then: sojourn check " + configuration);
    }

    private void requireFolder() {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw refusal(folder + " is a file, not a folder.");
        }
    }

    ParameterException refusal(String reason) {
        return new ParameterException(command.commandLine(), reason);
    }
}
