package org.sojourn.config;

import java.util.List;
import org.sojourn.text.Text;

/** The configuration or the data are wrong. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] problems;

    public InvalidInputException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = problems.toArray(String[]::new);
    }

    public InvalidInputException(String problem) {
        this(List.of(problem));
    }

    public InvalidInputException(Text problem) {
        this(problem.toString());
    }

    /** Finished messages, each naming the place, the cause and what to do. */
    public List<String> problems() {
        return List.of(problems);
    }
}
