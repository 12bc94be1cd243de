package org.sojourn.cli;

/** What the process tells its caller. */
final class ExitCode {
    static final int WRITTEN = 0;

    /** Could not write, or a fault of ours. */
    static final int FAULT = 1;

    /** Usage, configuration or data is wrong, and nothing is written. */
    static final int BAD_INPUT = 2;

    /** Written, but a model could not be fitted. */
    static final int NOT_FITTED = 3;

    private ExitCode() {}
}
