package org.sojourn;

import java.util.List;

/** The configuration or the data is wrong. Nothing has been written. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final List<String> problems;

    BadInputException(List<String> problems, Throwable cause) {
        super(String.join("\n", problems), cause);
        this.problems = List.copyOf(problems);
    }

    /** Every problem found, each naming its place and cause. */
    public List<String> problems() {
        return problems;
    }
}
