package org.sojourn.simulate.tumours;

import java.util.stream.IntStream;
import org.sojourn.programme.Programme;

/** The ages at which a cohort is invited. */
public final class Offers {
    public static final Offers NONE = new Offers(new int[0], 1);

    private final int[] ages;
    private final int interval;

    private Offers(int[] ages, int interval) {
        this.ages = ages;
        this.interval = interval;
    }

    /** A whole life under one programme. */
    public static Offers of(Programme programme) {
        return NONE.then(programme, 0);
    }

    /** These invitations before an age, and none from then on. */
    public Offers until(int age) {
        return new Offers(IntStream.of(ages).filter(earlier -> earlier < age).toArray(), interval);
    }

    /**
     * These invitations before an age, and another programme's from then on. Those within a round keep its rhythm, and
     * the others wait for one of the programme's own ages.
     */
    public Offers then(Programme programme, int fromAge) {
        int[] kept = until(fromAge).ages;
        int step = programme.interval();
        int lowest = programme.ages().from();
        int start = Math.max(fromAge, lowest);
        int due = kept.length == 0 ? -1 : kept[kept.length - 1] + step;
        int first = due >= start ? due : start + Math.floorMod(lowest - start, step);
        IntStream added =
                IntStream.iterate(first, age -> age <= programme.ages().to(), age -> age + step);
        return new Offers(IntStream.concat(IntStream.of(kept), added).toArray(), step);
    }

    public int count() {
        return ages.length;
    }

    /** Rounds are counted from 1. */
    public int age(int round) {
        return ages[round - 1];
    }

    /** The years that the last round lasts. */
    public int interval() {
        return interval;
    }
}
