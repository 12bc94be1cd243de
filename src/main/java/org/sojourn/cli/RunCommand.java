package org.sojourn.cli;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sojourn.BadInputException;
import org.sojourn.Evaluation;
import org.sojourn.Sojourn;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sojourn run}. */
@Command(name = "run", description = "Fits the models, projects the scenarios and writes the reports.")
final class RunCommand implements Callable<Integer> {
    private static final Path DEFAULT_OUTPUT = Path.of("output");

    @Parameters(arity = "1..*", paramLabel = "CONFIG", description = "Configuration files, YAML or JSON.")
    private List<Path> configurations = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Where to write (default: output/<config name>). Several configurations each get a folder within it.")
    private @Nullable Path out;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only errors, models not fitted and notes for before publishing.")
    private boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            description = "Also print the time that each step took, and every file written.")
    private boolean verbose;

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        CommandLine command = requireNonNull(spec).commandLine();
        if (quiet && verbose) {
            throw new ParameterException(command, say("cli.quietAndVerbose").toString());
        }
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Streams streams =
                new Streams(quiet ? nowhere : command.getOut(), quiet ? nowhere : command.getErr(), command.getErr());
        try (Progress progress = new Progress(streams.log(), Progress.onTerminal(), verbose, System::nanoTime)) {
            // All are evaluated before any is written, so that bad input leaves nothing behind.
            List<String> problems = new ArrayList<>();
            Map<Path, Evaluation> evaluations = evaluate(progress, streams.log(), problems);
            if (!problems.isEmpty()) {
                return Main.listProblems(problems, streams.errors());
            }
            List<Path> filled = new ArrayList<>();
            for (Map.Entry<Path, Evaluation> entry : evaluations.entrySet()) {
                refuseSecondName(entry.getKey(), filled);
                filled.add(entry.getKey());
                write(entry.getValue(), entry.getKey(), progress, streams);
            }
            if (evaluations.size() > 1) {
                Map<String, Evaluation> bySubfolder = new LinkedHashMap<>();
                evaluations.forEach(
                        (folder, evaluation) -> bySubfolder.put(String.valueOf(folder.getFileName()), evaluation));
                streams.results()
                        .println(say(
                                "cli.wrote", Evaluation.writeIndex(out == null ? DEFAULT_OUTPUT : out, bySubfolder)));
            }
            return evaluations.values().stream()
                            .allMatch(evaluation -> evaluation.failures().isEmpty())
                    ? ExitCode.WRITTEN
                    : ExitCode.NOT_FITTED;
        }
    }

    /** Whether Breast and breast are one folder depends on the disk, and shows only once one of them exists. */
    static void refuseSecondName(Path folder, List<Path> filled) throws IOException {
        for (Path other : filled) {
            if (Files.exists(folder) && Files.isSameFile(folder, other)) {
                throw new IOException(say("cli.oneFolder", folder, other).toString());
            }
        }
    }

    /** Where each kind of message goes. Only {@code errors} is never silenced. */
    private record Streams(PrintWriter results, PrintWriter log, PrintWriter errors) {}

    /** By the folder to write to. */
    private Map<Path, Evaluation> evaluate(Progress progress, PrintWriter log, List<String> problems) {
        Map<Path, Evaluation> evaluations = new LinkedHashMap<>();
        for (Path configuration : configurations) {
            log.println(say("cli.evaluating", configuration));
            Path folder = folderFor(configuration);
            try {
                if (evaluations.put(folder, Sojourn.load(configuration).evaluate(progress)) != null) {
                    problems.add(say("cli.sameFolder", configuration, folder).toString());
                }
            } catch (BadInputException bad) {
                problems.addAll(bad.problems());
            }
            progress.finishStep();
        }
        return evaluations;
    }

    private void write(Evaluation evaluation, Path folder, Progress progress, Streams streams) throws IOException {
        progress.accept(say("cli.writing").toString());
        List<Path> written = evaluation.write(folder);
        progress.finishStep();
        evaluation.notices().forEach(notice -> streams.log().println(say("cli.notice", notice)));
        evaluation.failures().stream()
                .distinct()
                .forEach(failure -> streams.errors().println(say("cli.notFitted", failure)));
        evaluation.advice().forEach(advice -> streams.errors().println(say("cli.advice", advice)));
        evaluation.keyFindings().forEach(streams.results()::println);
        streams.results().println();
        (verbose ? written : topLevel(folder, written))
                .forEach(path -> streams.results().println(say("cli.wrote", path)));
    }

    /** The files in the folder itself, and one line for each folder within it. */
    private static List<Path> topLevel(Path folder, List<Path> written) {
        return written.stream()
                .map(file -> folder.resolve(folder.toAbsolutePath()
                        .relativize(file.toAbsolutePath())
                        .getName(0)))
                .distinct()
                .toList();
    }

    private Path folderFor(Path configuration) {
        if (out != null && configurations.size() == 1) {
            return out;
        }
        String name = stem(configuration);
        Path parent = configuration.toAbsolutePath().normalize().getParent();
        if (configurations.stream().filter(other -> stem(other).equals(name)).count() > 1
                && parent != null
                && parent.getFileName() != null) {
            return (out == null ? DEFAULT_OUTPUT : out).resolve(parent.getFileName() + "-" + name);
        }
        return (out == null ? DEFAULT_OUTPUT : out).resolve(name);
    }

    private static String stem(Path configuration) {
        return String.valueOf(configuration.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
    }
}
