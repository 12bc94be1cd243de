package org.sojourn.cli;

import static org.sojourn.text.Message.say;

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
import org.sojourn.text.Text;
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
            throw refusal(say("cli.filesExist", folder, String.join(", ", existing)));
        }
        PrintWriter out = command.commandLine().getOut();
        files.writeTo(folder).forEach(file -> out.println(say("cli.wrote", file)));
        out.println(say("cli.synthetic", folder.resolve("report.yaml")));
    }

    /** Drafts a configuration for the user's own files. It replaces nothing, since it may hold their answers. */
    void writeDraft(List<Path> files) throws IOException {
        requireFolder();
        Path configuration = folder.resolve("report.yaml");
        if (force) {
            throw refusal(say("cli.forceWithFrom"));
        }
        if (Files.exists(configuration, LinkOption.NOFOLLOW_LINKS)) {
            throw refusal(say("cli.configurationExists", folder));
        }
        Starter starter = Starter.from(files, folder);
        Files.createDirectories(folder);
        Files.writeString(configuration, starter.text(), StandardOpenOption.CREATE_NEW);
        PrintWriter out = command.commandLine().getOut();
        starter.findings().forEach(out::println);
        out.println(say("cli.wrote", configuration));
        out.println(say("cli.drafted", starter.questions(), OpenQuestions.MARK, configuration));
    }

    private void requireFolder() {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw refusal(say("cli.notFolder", folder));
        }
    }

    ParameterException refusal(Text reason) {
        return new ParameterException(command.commandLine(), reason.toString());
    }
}
