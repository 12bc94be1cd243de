package org.sojourn.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        PrintWriter results = requireNonNull(spec).commandLine().getOut();
        PrintWriter log = spec.commandLine().getErr();
        List<String> problems = new ArrayList<>();
        Map<Path, Evaluation> evaluations = new LinkedHashMap<>();
        // All are evaluated before any is written, so that bad input leaves nothing behind.
        for (Path configuration : configurations) {
            try {
                log.println("Evaluating " + configuration);
                if (evaluations.put(
                                folderFor(configuration),
                                Sojourn.load(configuration).evaluate())
                        != null) {
                    problems.add(configuration + ": another configuration would also write to "
                            + folderFor(configuration) + ". Rename one of them.");
                }
            } catch (BadInputException bad) {
                problems.addAll(bad.problems());
            }
        }
        if (!problems.isEmpty()) {
            return Main.listProblems(problems, log);
        }
        for (Map.Entry<Path, Evaluation> entry : evaluations.entrySet()) {
            Evaluation evaluation = entry.getValue();
            List<Path> written = evaluation.write(entry.getKey());
            evaluation.notices().forEach(notice -> log.println("Notice: " + notice));
            evaluation.failures().stream().distinct().forEach(failure -> log.println("Not fitted: " + failure));
            evaluation.advice().forEach(advice -> log.println("Note: " + advice));
            evaluation.keyFindings().forEach(results::println);
            results.println();
            topLevel(entry.getKey(), written).forEach(path -> results.println("Wrote " + path));
        }
        if (evaluations.size() > 1) {
            Map<String, Evaluation> bySubfolder = new LinkedHashMap<>();
            evaluations.forEach(
                    (folder, evaluation) -> bySubfolder.put(String.valueOf(folder.getFileName()), evaluation));
            results.println("Wrote " + Evaluation.writeIndex(out == null ? DEFAULT_OUTPUT : out, bySubfolder));
        }
        return evaluations.values().stream()
                        .allMatch(evaluation -> evaluation.failures().isEmpty())
                ? ExitCode.WRITTEN
                : ExitCode.NOT_FITTED;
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
