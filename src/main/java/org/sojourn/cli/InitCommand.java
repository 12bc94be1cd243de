package org.sojourn.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.sojourn.simulate.RegistryFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "init",
        description =
                "Writes a commented configuration and sample data that run as they are, or with --from a configuration for your own files.")
final class InitCommand implements Callable<Integer> {
    @Mixin
    private final Destination destination = new Destination();

    @Option(
            names = "--from",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Your data files, in any order. What they do not show is left as a marked question.")
    private List<Path> files = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        if (files.isEmpty()) {
            destination.write(RegistryFiles.starter());
        } else {
            destination.writeDraft(files);
        }
        return ExitCode.WRITTEN;
    }
}
