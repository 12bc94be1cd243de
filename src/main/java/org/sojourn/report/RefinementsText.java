package org.sojourn.report;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.sojourn.survival.Refinements;
import org.sojourn.text.Text;

/** Sentences to end a paragraph on methods, each after a space. */
public final class RefinementsText {
    private RefinementsText() {}

    public static Text of(Refinements used, boolean withLifeTable) {
        List<String> strata = withLifeTable ? used.strata() : List.of();
        return say(
                "report.refinements",
                used.delayedEntry(),
                withLifeTable && used.exactAge(),
                Text.list(strata.stream()
                        .map(column -> say("report.quoted", column))
                        .toList()));
    }
}
