package org.sojourn.analysis.incidence.model;

import org.sojourn.registry.Range;

/** Cases in so many person-years. */
public record Count(double cases, double personYears) {
    public static final Count ZERO = new Count(0, 0);

    /** Rates are given per this many person-years. */
    public static final double RATE_BASE = 100_000;

    public Count plus(Count other) {
        return new Count(cases + other.cases, personYears + other.personYears);
    }

    /** One year's even share of a period's. */
    public Count perYearOf(Range period) {
        return new Count(cases / period.size(), personYears / period.size());
    }

    /** Per 100,000; NaN without person-years. */
    public double rate() {
        return personYears > 0 ? RATE_BASE * cases / personYears : Double.NaN;
    }
}
