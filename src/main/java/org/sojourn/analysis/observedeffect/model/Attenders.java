package org.sojourn.analysis.observedeffect.model;

import org.sojourn.stats.Estimate;

/**
 * What turns a ratio among the invited into one among those who attend.
 *
 * @param attendance the share who attend
 * @param selection the death rate of those who do not, relative to the uninvited
 */
public record Attenders(double attendance, double selection) {
    /** The share of the expected deaths that falls to those who do not attend. */
    public double absentShare() {
        return (1 - attendance) * selection;
    }

    /** None where the absent alone would account for every death seen. A lower limit stops at zero. */
    public Estimate ratio(Estimate invited) {
        double absent = absentShare();
        return absent < 1 && invited.value() > absent
                ? invited.map(ratio -> Math.max(0, (ratio - absent) / (1 - absent)))
                : Estimate.NONE;
    }
}
