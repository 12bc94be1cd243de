package org.sojourn.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.sojourn.BadInputException;
import org.sojourn.Sojourn;
import org.sojourn.config.InvalidInputException;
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
            CompletionCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(
                args,
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8)));
    }

    static int run(String[] args, PrintWriter out, PrintWriter err) {
        try {
            return execute(args, out, err);
        } catch (OutOfMemoryError exhausted) {
            return adviseMoreMemory(err);
        }
    }

    private static int adviseMoreMemory(PrintWriter err) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        err.println("Sojourn ran out of memory at " + megabytes
                + " MB. Any earlier report is unchanged. Give Java more, for example with JAVA_OPTS=-Xmx"
                + Math.max(2, (megabytes >> 9) + 1)
                + "g for the launcher or the same option after java, or ask for fewer scenarios, draws or formats.");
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
            throw new CommandLine.TypeConversionException("this system cannot use the name " + name
                    + ". If it has accents, run with a UTF-8 locale, such as LC_ALL=C.UTF-8.");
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
            err.println("Could not write: " + failure.getMessage() + cause(failure));
        } else {
            err.println("Sojourn failed through a fault of its own. Please report it, with the lines below.");
            thrown.printStackTrace(err);
        }
        return ExitCode.FAULT;
    }

    /** These exceptions name only the file. */
    private static String cause(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return ": permission denied";
        }
        return failure instanceof FileAlreadyExistsException ? ": a file of that name is in the way" : "";
    }

    static int listProblems(List<String> problems, PrintWriter err) {
        problems.forEach(problem -> err.println("Error: " + problem));
        err.println(problems.size() + (problems.size() == 1 ? " problem" : " problems") + "; nothing was written.");
        return ExitCode.BAD_INPUT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Sojourn " + Sojourn.version()};
        }
    }
}
