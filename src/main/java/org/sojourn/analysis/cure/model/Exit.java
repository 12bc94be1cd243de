package org.sojourn.analysis.cure.model;

import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Status;

/**
 * One way of leaving follow-up, as the cure model's likelihood sees it.
 *
 * @param years the time of censoring or death; for a death within a month, the month's start
 * @param background the expected hazard at a death, in relative survival; otherwise zero
 */
record Exit(Kind kind, double years, double background) implements Comparable<Exit> {
    static final double MONTH = 1.0 / FollowUp.MONTHS_PER_YEAR;

    enum Kind {
        CENSORED,
        DEATH_IN_MONTH,
        DEATH_AT_TIME
    }

    /** With a life table, survival is relative to it and any death counts. */
    static Exit of(Case patient, FollowUp followUp, CureSettings.Timing timing, @Nullable LifeTable table) {
        boolean exact = timing == CureSettings.Timing.EXACT;
        int months = followUp.completedMonths();
        if (table == null
                ? followUp.status() != Status.CANCER
                : !followUp.status().isDeath()) {
            return new Exit(Kind.CENSORED, exact || followUp.cutOff() ? followUp.years() : (months + 0.5) * MONTH, 0);
        }
        double background = table == null ? 0 : table.rateAtExit(patient, followUp);
        return exact
                ? new Exit(Kind.DEATH_AT_TIME, followUp.years(), background)
                : new Exit(Kind.DEATH_IN_MONTH, months * MONTH, background);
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
        int order = kind.compareTo(other.kind);
        order = order != 0 ? order : Double.compare(years, other.years);
        return order != 0 ? order : Double.compare(background, other.background);
    }
}
