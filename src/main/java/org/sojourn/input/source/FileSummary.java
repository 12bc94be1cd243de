package org.sojourn.input.source;

import java.util.List;
import org.sojourn.config.DataKind;
import org.sojourn.text.Text;

/**
 * What was read from one data file.
 *
 * @param file its path as the configuration gives it
 * @param leftOut the rows not used, by reason; with {@code rowsUsed} they add up to {@code rowsRead}
 */
public record FileSummary(
        DataKind kind, String file, String sha256, long rowsRead, long rowsUsed, List<LeftOut> leftOut) {
    /**
     * Rows left out for one reason.
     *
     * @param reason for the report's readers, such as "Outside the study's ages"
     */
    public record LeftOut(Text reason, long rows) {}

    /** Its key under {@code data}, such as {@code lifeTable}. */
    public String role() {
        return kind.key();
    }
}
