package org.sojourn.report;

import static org.sojourn.text.Message.say;

import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/** A study's ages within a sentence, where "0+" would read badly. */
public final class AgeWords {
    private static final Range EVERY_AGE = new Range(0, Range.OPEN);

    private AgeWords() {}

    /** To follow a noun: "aged 50–69" or "of all ages". */
    public static Text aged(Range ages) {
        return say("report.aged", ages.equals(EVERY_AGE), Names.range(ages));
    }

    /** To follow a preposition: "ages 50–69" or "all ages". */
    public static Text ages(Range ages) {
        return say("report.atAges", ages.equals(EVERY_AGE), Names.range(ages));
    }
}
