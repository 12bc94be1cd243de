package org.sojourn.cli;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sojourn.text.Language;
import org.sojourn.text.Phrasebook;
import org.sojourn.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sojourn wording}. */
@Command(name = "wording", description = "Prints the documents' sentences with their keys, for report.wording.")
final class WordingCommand implements Callable<Integer> {
    @Option(names = "--language", paramLabel = "TAG", description = "en (the default) or fr.")
    private String tag = "en";

    @Option(names = "--not-in", paramLabel = "FILE", description = "Only those that your wording file lacks.")
    private @Nullable Path done;

    @Option(names = "--out", paramLabel = "FILE", description = "Writes them to a new file, in UTF-8.")
    private @Nullable Path out;

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Language language = Language.of(tag);
        if (!language.isBuiltIn()) {
            return refuse(say("cli.wording.language", tag));
        }
        if (done != null && !Files.isRegularFile(done)) {
            return refuse(say("config.noSuchFile", done));
        }
        if (out != null && Files.exists(out)) {
            return refuse(say("cli.wording.exists", out));
        }
        // Keys are ASCII, which is what remains of any encoding without its other bytes.
        String own = done == null
                ? ""
                : new String(Files.readAllBytes(done), StandardCharsets.US_ASCII).replaceAll("[\\x00\\uFFFD]", "");
        List<String> lines = Phrasebook.lines(language, own);
        if (out == null) {
            lines.forEach(requireNonNull(spec).commandLine().getOut()::println);
        } else {
            Files.write(out, lines, StandardOpenOption.CREATE_NEW);
        }
        return ExitCode.WRITTEN;
    }

    private int refuse(Text problem) {
        return Main.listProblems(
                List.of(problem.toString()), requireNonNull(spec).commandLine().getErr());
    }
}
