package org.sojourn.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sojourn.stats.Estimate;

/** Which way each scenario would move a count, so that no one scenario is picked to speak for the rest. */
final class Directions {
    private Directions() {}

    /**
     * One sentence, without a capital.
     *
     * @param changes by scenario, in order
     * @param mention names some scenarios
     */
    static String sentence(String things, Map<Integer, Estimate> changes, Function<List<Integer>, String> mention) {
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
}
