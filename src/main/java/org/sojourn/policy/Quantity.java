package org.sojourn.policy;

import org.sojourn.registry.Range;

/**
 * Something counted under every scenario, at all the study's ages.
 *
 * @param stage a stage group's name, or {@link Study#ALL}
 */
public record Quantity(Measure measure, String stage, Range years) {
    /** What is counted. */
    public enum Measure {
        CASES,
        DEATHS
    }
}
