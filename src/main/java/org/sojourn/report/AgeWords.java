package org.sojourn.report;

import org.sojourn.registry.Range;
import org.sojourn.report.old.Names;

/** A study's ages within a sentence, where "0+" would read badly. */
public final class AgeWords {
    private static final Range EVERY_AGE = new Range(0, Range.OPEN);

    private AgeWords() {}

    /** To follow a noun: "aged 50–69" or "of all ages". */
    public static String aged(Range ages) {
        return ages.equals(EVERY_AGE) ? "of all ages" : "aged " + Names.range(ages);
    }

    /** To follow a preposition: "ages 50–69" or "all ages". */
    public static String ages(Range ages) {
        return ages.equals(EVERY_AGE) ? "all ages" : "ages " + Names.range(ages);
    }
}
