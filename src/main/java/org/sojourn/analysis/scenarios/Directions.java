package org.sojourn.analysis.scenarios;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.scenarios.model.Comparison;
import org.sojourn.analysis.scenarios.model.Quantity;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.old.Changes;
import org.sojourn.report.old.Names;
import org.sojourn.stats.Estimate;

/** Which way each scenario would move a count, so that no one scenario is picked to speak for the rest. */
public final class Directions {
    private static final int MOST_NAMED = 4;

    private Directions() {}

    /**
     * One sentence, without a capital.
     *
     * @param changes by scenario, in order
     * @param mention names some scenarios
     */
    public static String sentence(
            String things, Map<Integer, Estimate> changes, Function<List<Integer>, String> mention) {
        List<Integer> more = those(changes, change -> Changes.isClear(change) && change.value() > 0);
        List<Integer> fewer = those(changes, change -> Changes.isClear(change) && change.value() < 0);
        List<Integer> same = those(changes, Changes::isNone);
        List<Integer> open = those(changes, change -> !Changes.isClear(change) && !Changes.isNone(change));
        List<String> known = new ArrayList<>();
        for (var way : List.of(Map.entry("more", more), Map.entry("fewer", fewer), Map.entry("as many", same))) {
            if (!way.getValue().isEmpty()) {
                known.add(way.getKey() + (known.isEmpty() ? " " + things : "") + " under "
                        + mention.apply(way.getValue()));
            }
        }
        if (known.isEmpty()) {
            return "the data cannot tell whether there would be more or fewer " + things + " under "
                    + (open.size() == 1 ? mention.apply(open) : "any scenario") + ".";
        }
        return "there would be " + String.join(", and ", known)
                + (open.isEmpty() ? "." : "; under " + mention.apply(open) + " the data cannot tell.");
    }

    private static List<Integer> those(Map<Integer, Estimate> changes, Predicate<Estimate> wanted) {
        return changes.entrySet().stream()
                .filter(change -> wanted.test(change.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Which way the other scenarios would move each measure, as sentences that begin without a capital. */
    static String of(Scenarios scenarios, Draft draft, Comparison comparison, List<Measure> measures, Range years) {
        List<String> sentences = new ArrayList<>();
        for (Measure measure : measures) {
            Map<Integer, Estimate> changes = new LinkedHashMap<>();
            scenarios.indices().stream()
                    .skip(1)
                    .forEach(scenario -> changes.put(
                            scenario,
                            comparison
                                    .find(new Quantity(measure, Study.ALL, years), scenario)
                                    .orElseThrow()
                                    .difference()));
            String sentence = sentence(
                    Measures.things(draft, measure),
                    changes,
                    some -> some.size() > MOST_NAMED ? some.size() + " of the scenarios" : scenarios.mention(some));
            sentences.add(sentences.isEmpty() ? sentence : Names.capital(sentence));
        }
        return String.join(" ", sentences);
    }
}
