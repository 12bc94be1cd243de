package org.sojourn.report;

import java.util.Comparator;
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

    /** What a section tells, which decides its place in the report and where its findings go. */
    public enum Role {
        /** How the year went. It has a passage of its own in the brief. */
        REVIEW(0),
        /** What has been observed of deaths and survival. */
        OUTCOME(1),
        /** What policies would do. */
        POLICY(2),
        /** The models behind that. */
        RESULTS(3),
        /** How far to trust them. */
        CERTAINTY(3),
        APPENDIX(4);

        private final int place;

        Role(int place) {
            this.place = place;
        }
    }

    public static Chapter of(String id, Role role) {
        return new Chapter(id, role, null);
    }

    public static Chapter of(String id, Topic topic) {
        return new Chapter(id, Role.RESULTS, topic);
    }

    /** The analyses' sections in the reader's order, between those that every report has. */
    public static List<Chapter> around(List<Chapter> analyses) {
        return Stream.of(
                        List.of(KEY_FINDINGS),
                        analyses.stream()
                                .sorted(Comparator.comparingInt(chapter -> chapter.role().place))
                                .toList(),
                        List.of(LIMITS, METHODS, DATA, MODEL_CHECKS, COEFFICIENTS, PROVENANCE))
                .flatMap(List::stream)
                .toList();
    }
}
