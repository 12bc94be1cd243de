package org.sojourn.analysis.lifetime.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.analysis.lifetime.model.PolicyOutcome.Place;

/** The upper convex hull of life-years against effort, from no screening. Of policies at one point, the first stands for all. */
final class Frontier {
    private Frontier() {}

    static List<Place> of(double[] efforts, double[] lifeYears) {
        List<Place> places = new ArrayList<>();
        int next = -1;
        for (int i = 0; i < efforts.length; i++) {
            places.add(new Place(efforts[i], lifeYears[i], false, Double.NaN));
            // Where policies gain life and save money, the cheapest starts the hull, as it beats any that gains less.
            if (lifeYears[i] > 0
                    && efforts[i] <= 0
                    && (next < 0
                            || efforts[i] < efforts[next]
                            || (efforts[i] == efforts[next] && lifeYears[i] > lifeYears[next]))) {
                next = i;
            }
        }
        Place last = new Place(0, 0, true, Double.NaN);
        for (next = next < 0 ? cheapestStep(last, places) : next; next >= 0; next = cheapestStep(last, places)) {
            last = new Place(efforts[next], lifeYears[next], true, ratio(last, places.get(next)));
            places.set(next, last);
        }
        return List.copyOf(places);
    }

    /** The policy that adds life-years at the least effort for each, the nearer in a tie; -1 where none adds any. */
    private static int cheapestStep(Place from, List<Place> places) {
        return IntStream.range(0, places.size())
                .filter(i -> places.get(i).lifeYears() > from.lifeYears())
                .boxed()
                .min(Comparator.<Integer>comparingDouble(i -> ratio(from, places.get(i)))
                        .thenComparingDouble(i -> places.get(i).lifeYears())
                        .thenComparingInt(i -> i))
                .orElse(-1);
    }

    private static double ratio(Place from, Place to) {
        return (to.effort() - from.effort()) / (to.lifeYears() - from.lifeYears());
    }
}
