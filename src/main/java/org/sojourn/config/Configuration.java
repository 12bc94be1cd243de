package org.sojourn.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Study;

/**
 * A configuration whose sections have been checked against each other.
 *
 * @param text the file's content
 * @param programme present exactly where there are invitations
 * @param study present exactly where {@code data} has cases
 * @param stageCodes the stage group of each code, or {@link #UNKNOWN_STAGE}; empty where stages are not told apart
 * @param needs what the analyses require of the data
 * @param caseColumns the further columns of the cases to keep
 */
public record Configuration(
        Path file,
        String text,
        ReportSettings report,
        long seed,
        double confidence,
        @Nullable Programme programme,
        Map<DataKind, DataSource> data,
        @Nullable Study study,
        Codes stageCodes,
        Set<Need> needs,
        Demands demands,
        List<CaseColumn> caseColumns) {
    /** What the codes under {@code study.unknownStage} stand for. */
    public static final String UNKNOWN_STAGE = "unknown";
}
