package org.sojourn.analysis.scenarios.model;

import org.sojourn.registry.Range;

/**
 * Something counted under every scenario.
 *
 * @param stage a stage group's name, or {@link Study#ALL}
 */
public record Quantity(Measure measure, String stage, Range years) {
    /** What is counted. */
    public enum Measure {
        /** At the study's ages. */
        CASES,
        /** At the study's ages. */
        DEATHS,
        /** Above the study's ages, of those diagnosed within them. */
        OLDER_DEATHS
    }
}
