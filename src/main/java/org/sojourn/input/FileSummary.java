package org.sojourn.input;

import java.util.List;

/**
 * What was read from one data file.
 *
 * @param role its key under {@code data}, such as {@code lifeTable}
 * @param file its path as the configuration gives it
 * @param leftOut the rows not used, by reason; with {@code rowsUsed} they add up to {@code rowsRead}
 */
public record FileSummary(
        String role, String file, String sha256, long rowsRead, long rowsUsed, List<LeftOut> leftOut) {
    /**
     * Rows left out for one reason.
     *
     * @param reason for the report's readers, such as "Outside the study's ages"
     */
    public record LeftOut(String reason, long rows) {}
}
