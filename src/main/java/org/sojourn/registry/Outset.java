package org.sojourn.registry;

/**
 * Where a case starts, in follow-up and in the life table.
 *
 * @param entry the years from diagnosis after which the case is at risk
 * @param stratum an index into the life table's strata
 * @param exactAge the age at diagnosis, with its fraction; NaN where expected hazards go by years of follow-up
 */
public record Outset(double entry, int stratum, double exactAge) {
    /** At risk from diagnosis, at a whole age, in the only stratum. */
    public static final Outset PLAIN = new Outset(0, 0, Double.NaN);

    public static final int MOST_STRATA = 1 << 11;

    /** Shares the usual value, which millions of cases may hold. */
    public static Outset of(double entry, int stratum, double exactAge) {
        return entry == 0 && stratum == 0 && Double.isNaN(exactAge) ? PLAIN : new Outset(entry, stratum, exactAge);
    }

    public boolean hasExactAge() {
        return !Double.isNaN(exactAge);
    }
}
