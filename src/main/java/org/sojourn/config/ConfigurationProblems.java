package org.sojourn.config;

import static org.sojourn.text.Message.say;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sojourn.text.Text;

/** The problems found in one configuration file. */
final class ConfigurationProblems {
    private final Path file;
    private final List<Problem> found = new ArrayList<>();

    private record Problem(int line, String message) {}

    ConfigurationProblems(Path file) {
        this.file = file;
    }

    void add(int line, String key, Text cause) {
        add(line, say("config.problem", file, line, Text.verbatim(key), cause).toString());
    }

    void add(int line, String message) {
        found.add(new Problem(line, message));
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    /** Every problem, in the order of the file's lines. */
    InvalidInputException refusal() {
        return new InvalidInputException(found.stream()
                .sorted(Comparator.comparingInt(Problem::line))
                .map(Problem::message)
                .distinct()
                .toList());
    }
}
