package org.sojourn.report;

import org.sojourn.registry.Range;

/** A study's ages within a sentence, where "0+" would read badly. */
final class AgeWords {
    private static final Range EVERY_AGE = new Range(0, Range.OPEN);

    private AgeWords() {}

    /** To follow a noun: "aged 50–69" or "of all ages". */
    static String aged(Range ages) {
        return ages.equals(EVERY_AGE) ? "of all ages" : "aged " + Names.range(ages);
    }

    /** To follow a preposition: "ages 50–69" or "all ages". */
    static String ages(Range ages) {
        return ages.equals(EVERY_AGE) ? "all ages" : "ages " + Names.range(ages);
    }
}
