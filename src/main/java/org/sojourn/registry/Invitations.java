package org.sojourn.registry;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** The years in which each area invited each birth cohort. */
public final class Invitations {
    private final Map<Long, BitSet> years = new HashMap<>();
    private final int lastYear;

    /** One cohort of one area, invited in one year. */
    public record Invitation(int area, int birthYear, int year) {}

    /**
     * Gathers invitations in any order; repeats count once.
     *
     * @param lastYear the last year in the whole file, up to which the invitations are known
     */
    public Invitations(Collection<Invitation> invitations, int lastYear) {
        for (Invitation invitation : invitations) {
            years.computeIfAbsent(cohort(invitation.area(), invitation.birthYear()), absent -> new BitSet())
                    .set(invitation.year() - invitation.birthYear());
        }
        this.lastYear = lastYear;
    }

    private static long cohort(int area, int birthYear) {
        return area * 10_000L + birthYear;
    }

    public int lastYear() {
        return lastYear;
    }

    /** The ages at which a cohort was invited. */
    public BitSet agesInvited(int area, int birthYear) {
        BitSet ages = new BitSet();
        ages.or(years.getOrDefault(cohort(area, birthYear), ages));
        return ages;
    }
}
