package org.sojourn.analysis.prevention.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.sojourn.registry.Range;

/**
 * How long before its diagnosis screening could have found a cancer.
 *
 * @param bands by age at diagnosis, in order and without overlap
 */
public record LeadTimes(List<Band> bands) {
    /** Those of Cox's evaluation of breast screening in New Zealand. */
    public static final LeadTimes PUBLISHED = new LeadTimes(List.of(
            new Band(new Range(40, 49), 1.7), new Band(new Range(50, 59), 3.3), new Band(new Range(60, 69), 3.8)));

    /** Keeps a difference such as 53.3 - 3.3 from falling just short of a birthday. */
    private static final double ROUNDING = 1e-9;

    /** The lead time at some ages. */
    public record Band(Range ages, double years) {
        private int distance(int age) {
            return Math.max(0, Math.max(ages.from() - age, age - ages.to()));
        }
    }

    /** In completed years. A whole-number age stands for the middle of that year, and the nearest band serves. */
    int detectableAge(double ageAtDiagnosis) {
        int completed = (int) ageAtDiagnosis;
        double exact = ageAtDiagnosis == completed ? completed + 0.5 : ageAtDiagnosis;
        Band nearest = Collections.min(bands, Comparator.comparingInt(band -> band.distance(completed)));
        return (int) Math.floor(exact - nearest.years() + ROUNDING);
    }
}
