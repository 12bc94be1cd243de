package org.sojourn;

import java.util.List;

/**
 * What a check of the data found.
 *
 * @param lines what was read and how it was understood, as plain text
 * @param problems each naming its place and cause, file by file; empty where the analyses can run
 */
public record CheckResult(List<String> lines, List<String> problems) {
    public CheckResult {
        lines = List.copyOf(lines);
        problems = List.copyOf(problems);
    }
}
