package org.sojourn.stats;

/** A model cannot be fitted to the data. The message tells the report's readers why, and what to try. */
public final class FitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FitException(String reason) {
        super(reason);
    }

    /** The message, also of the copy that a parallel stream rethrows with the original as its cause. */
    public String reason() {
        return String.valueOf((getCause() instanceof FitException original ? original : this).getMessage());
    }
}
