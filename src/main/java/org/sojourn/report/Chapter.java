package org.sojourn.report;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A section that a report can have.
 *
 * @param id as configurations and links write it
 * @param topic what the brief says if it is about this section; null where it never is
 */
public record Chapter(String id, Role role, @Nullable Topic topic) {
    public static final Chapter KEY_FINDINGS = of("key-findings", Role.RESULTS);
    public static final Chapter LIMITS = of("limits", Role.RESULTS);
    public static final Chapter METHODS = of("methods", Role.APPENDIX);
    public static final Chapter DATA = of("data", Role.APPENDIX);
    public static final Chapter MODEL_CHECKS = of("model-checks", Role.APPENDIX);
    public static final Chapter COEFFICIENTS = of("coefficients", Role.APPENDIX);
    public static final Chapter PROVENANCE = of("provenance", Role.APPENDIX);

    /** Where a section's findings go. */
    public enum Role {
        RESULTS,
        /** They belong to the answer to the policy question. */
        POLICY,
        /** They say how far to trust the others. */
        CERTAINTY,
        /** They review the year, and have a passage of their own in the brief. */
        REVIEW,
        APPENDIX
    }

    public static Chapter of(String id, Role role) {
        return new Chapter(id, role, null);
    }

    public static Chapter of(String id, Topic topic) {
        return new Chapter(id, Role.RESULTS, topic);
    }

    /** The analyses' sections, between those that every report has. */
    public static List<Chapter> around(List<Chapter> analyses) {
        return Stream.of(
                        List.of(KEY_FINDINGS),
                        analyses,
                        List.of(LIMITS, METHODS, DATA, MODEL_CHECKS, COEFFICIENTS, PROVENANCE))
                .flatMap(List::stream)
                .toList();
    }
}
