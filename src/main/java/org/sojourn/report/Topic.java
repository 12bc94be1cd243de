package org.sojourn.report;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.sojourn.text.Text;

/**
 * What a brief can be about.
 *
 * @param distance from a decision; the brief takes the nearest topic that has results
 */
public record Topic(int distance, Text question, List<Text> notCovered) {
    public static final Text ASSOCIATION = say("report.notCovered.association");
    public static final Text OTHER_HARMS = say("report.notCovered.otherHarms");

    public static Topic of(int distance, Text question, Text... notCovered) {
        return new Topic(distance, question, List.of(notCovered));
    }
}
