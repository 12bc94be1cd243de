package org.sojourn.survival;

import java.util.Comparator;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Status;

/**
 * One way of leaving follow-up, as the cure model's likelihood sees it.
 *
 * @param years the time of censoring or death; for a death within a month, the month's start
 */
record Exit(Kind kind, double years) implements Comparable<Exit> {
    static final double MONTH = 1.0 / FollowUp.MONTHS_PER_YEAR;

    private static final Comparator<Exit> ORDER =
            Comparator.comparing(Exit::kind).thenComparingDouble(Exit::years);

    enum Kind {
        CENSORED,
        DEATH_IN_MONTH
    }

    static Exit of(FollowUp followUp) {
        int months = followUp.completedMonths();
        if (followUp.status() == Status.CANCER) {
            return new Exit(Kind.DEATH_IN_MONTH, months * MONTH);
        }
        return new Exit(Kind.CENSORED, followUp.cutOff() ? followUp.years() : (months + 0.5) * MONTH);
    }

    boolean isDeath() {
        return kind != Kind.CENSORED;
    }

    /** The best single time for it. */
    double time() {
        return kind == Kind.DEATH_IN_MONTH ? years + MONTH / 2 : years;
    }

    @Override
    public int compareTo(Exit other) {
        return ORDER.compare(this, other);
    }
}
