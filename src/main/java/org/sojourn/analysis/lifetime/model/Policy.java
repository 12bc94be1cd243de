package org.sojourn.analysis.lifetime.model;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Programme;

/**
 * Whom to invite and how often, over a whole life.
 *
 * @param name the user's, or for one of the search its ages and interval, such as 50-69/2
 * @param schedule ascending and without overlap; empty where nobody is invited
 * @param attendance its own share attending each round; null for the registry's
 * @param searched whether only the search asked for it
 * @param scenario the index of the projection's scenario that it was made from, or -1
 */
public record Policy(
        String name, List<Programme> schedule, @Nullable Double attendance, boolean searched, int scenario) {
    public Policy(String name, List<Programme> schedule, @Nullable Double attendance, boolean searched) {
        this(name, schedule, attendance, searched, -1);
    }

    /** Named by its ages and interval. */
    public static Policy of(Programme programme, boolean searched) {
        return new Policy(programme.ages() + "/" + programme.interval(), List.of(programme), null, searched);
    }

    /** The ages at invitation: each part's lowest, and every interval after it. */
    public BitSet agesInvited() {
        BitSet ages = new BitSet();
        for (Programme part : schedule) {
            for (int age = part.ages().from(); age <= part.ages().to(); age += part.interval()) {
                ages.set(age);
            }
        }
        return ages;
    }
}
