package org.sojourn.cli;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.sojourn.BadInputException;
import org.sojourn.Sojourn;
import org.sojourn.config.InvalidInputException;
import org.sojourn.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code sojourn} command. */
@Command(
        name = "sojourn",
        description = "Evaluates a cancer screening programme from a registry's files.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            RunCommand.class,
            CheckCommand.class,
            InitCommand.class,
            SimulateCommand.class,
            WordingCommand.class,
            CompletionCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(Relaunch.run(args, Main::runHere));
    }

    private static int runHere(String[] args) {
        PrintWriter err = new ConsoleText(System.err, ConsoleText.charsetOf("stderr", System.getProperties()));
        try {
            return run(args, new ConsoleText(System.out, ConsoleText.charsetOf("stdout", System.getProperties())), err);
        } catch (StackOverflowError | LinkageError | AssertionError fault) {
            err.println(say("cli.fault"));
            fault.printStackTrace(err);
            return ExitCode.FAULT;
        }
    }

    static int run(String[] args, PrintWriter out, PrintWriter err) {
        try {
            return execute(args, out, err);
        } catch (OutOfMemoryError exhausted) {
            return adviseMoreMemory(err);
        }
    }

    private static int adviseMoreMemory(PrintWriter err) {
        int megabytes = (int) (Runtime.getRuntime().maxMemory() >> 20);
        err.println(say("cli.outOfMemory", megabytes, Math.max(2, (megabytes >> 9) + 1)));
        return ExitCode.FAULT;
    }

    private static int execute(String[] args, PrintWriter out, PrintWriter err) {
        return new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .registerConverter(Path.class, Main::path)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((thrown, command, parsed) -> explain(thrown, err))
                .execute(args);
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new CommandLine.TypeConversionException(
                    say("cli.unusableName", name).toString());
        }
    }

    private static int explain(Exception thrown, PrintWriter err) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return adviseMoreMemory(err);
            }
        }
        if (thrown instanceof InvalidInputException invalid) {
            return listProblems(invalid.problems(), err);
        }
        if (thrown instanceof BadInputException bad) {
            return listProblems(bad.problems(), err);
        }
        if (thrown instanceof IOException failure) {
            err.println(notWritten(failure));
        } else {
            err.println(say("cli.fault"));
            thrown.printStackTrace(err);
        }
        return ExitCode.FAULT;
    }

    /** Two of the exceptions name only the file. */
    private static Text notWritten(IOException failure) {
        String detail = String.valueOf(failure.getMessage());
        if (failure instanceof AccessDeniedException) {
            return say("cli.notWritten.denied", detail);
        }
        return failure instanceof FileAlreadyExistsException
                ? say("cli.notWritten.inTheWay", detail)
                : say("cli.notWritten", detail);
    }

    static int listProblems(List<String> problems, PrintWriter err) {
        problems.forEach(problem -> err.println(say("cli.error", problem)));
        err.println(say("cli.problems", problems.size()));
        return ExitCode.BAD_INPUT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Sojourn " + Sojourn.version()};
        }
    }
}
