package org.sojourn;

import java.util.List;
import org.sojourn.config.InvalidInputException;

/** The configuration or the data is wrong. Nothing has been written. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final List<String> problems;

    BadInputException(InvalidInputException cause) {
        super(String.join("\n", cause.problems()), cause);
        problems = cause.problems();
    }

    /** Every problem found, each naming its place and cause. */
    public List<String> problems() {
        return problems;
    }
}
