package org.sojourn.survival;

import java.util.Comparator;
import org.sojourn.programme.Phase;

/** All that the cure model knows of a patient. */
public record Profile(int year, double age, Phase phase) implements Comparable<Profile> {
    private static final Comparator<Profile> ORDER = Comparator.comparingInt(Profile::year)
            .thenComparingDouble(Profile::age)
            .thenComparing(Profile::phase);

    @Override
    public int compareTo(Profile other) {
        return ORDER.compare(this, other);
    }
}
