package org.sojourn.analysis.cure.model;

import org.sojourn.programme.Phase;

/** All that the cure model knows of a patient. */
public record Profile(int year, double age, Phase phase) implements Comparable<Profile> {
    @Override
    public int compareTo(Profile other) {
        int order = Integer.compare(year, other.year);
        order = order != 0 ? order : Double.compare(age, other.age);
        return order != 0 ? order : phase.compareTo(other.phase);
    }
}
