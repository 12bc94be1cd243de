package org.sojourn.analysis.scenarios;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.registry.Range;
import org.sojourn.report.Changes;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** Which way each scenario would move a count, so that no one scenario is picked to speak for the rest. */
final class Directions {
    private static final int MOST_NAMED = 4;

    private Directions() {}

    /** Which way the other scenarios would move each measure, as sentences that begin without a capital. */
    static Text of(TwoMethods methods, Range years) {
        Scenarios scenarios = methods.scenarios();
        List<Text> sentences = new ArrayList<>();
        for (Measure measure : methods.comparison().measures()) {
            Map<Integer, Estimate> changes = new LinkedHashMap<>();
            for (int scenario = 1; scenario < scenarios.all().size(); scenario++) {
                changes.put(scenario, methods.stated(measure, years, scenario));
            }
            Text sentence = sentence(
                    Measures.things(measure),
                    changes,
                    some -> some.size() > MOST_NAMED
                            ? say("scenarios.many", some.size())
                            : scenarios.names().mention(some));
            sentences.add(sentences.isEmpty() ? sentence : sentence.capital());
        }
        return Text.sentences(sentences);
    }

    /**
     * One sentence, without a capital.
     *
     * @param changes by scenario, in order
     * @param mention names some scenarios
     */
    static Text sentence(Text things, Map<Integer, Estimate> changes, Function<List<Integer>, Text> mention) {
        Function<Predicate<Estimate>, Text> those = wanted -> {
            List<Integer> some = changes.entrySet().stream()
                    .filter(change -> wanted.test(change.getValue()))
                    .map(Map.Entry::getKey)
                    .toList();
            return some.isEmpty() ? Text.EMPTY : mention.apply(some);
        };
        Predicate<Estimate> open = change -> !Changes.isClear(change) && !Changes.isNone(change);
        if (changes.values().stream().allMatch(open)) {
            return say("scenarios.directions.unclear", things, changes.size() == 1, those.apply(open));
        }
        return say(
                "scenarios.directions",
                things,
                those.apply(change -> Changes.isClear(change) && change.value() > 0),
                those.apply(change -> Changes.isClear(change) && change.value() < 0),
                those.apply(Changes::isNone),
                those.apply(open));
    }
}
