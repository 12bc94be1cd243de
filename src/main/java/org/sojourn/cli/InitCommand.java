package org.sojourn.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.sojourn.simulate.RegistryFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "init", description = "Writes a commented configuration and sample data that run as they are.")
final class InitCommand implements Callable<Integer> {
    @Mixin
    private final Destination destination = new Destination();

    @Override
    public Integer call() throws IOException {
        destination.write(RegistryFiles.starter());
        return ExitCode.WRITTEN;
    }
}
