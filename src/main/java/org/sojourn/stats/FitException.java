package org.sojourn.stats;

import org.sojourn.text.Text;

/** A model cannot be fitted to the data. */
public final class FitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    /** {@code reason} tells the report's readers why, and what to try. */
    public FitException(Text reason) {
        super(reason.toString());
        this.reason = reason;
    }

    public Text reason() {
        return reason;
    }
}
