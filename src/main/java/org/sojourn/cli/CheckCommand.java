package org.sojourn.cli;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sojourn.CheckResult;
import org.sojourn.Sojourn;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sojourn check}. */
@Command(
        name = "check",
        description = "Reads and checks a configuration and its data. Fits nothing and writes nothing.")
final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CONFIG", description = "A configuration file, YAML or JSON.")
    private @Nullable Path configuration;

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        CheckResult result = Sojourn.load(requireNonNull(configuration)).check();
        result.lines().forEach(out::println);
        if (!result.problems().isEmpty()) {
            return Main.listProblems(result.problems(), spec.commandLine().getErr());
        }
        out.println(say("cli.noProblems"));
        return ExitCode.WRITTEN;
    }
}
