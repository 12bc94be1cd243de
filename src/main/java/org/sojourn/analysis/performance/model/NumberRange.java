package org.sojourn.analysis.performance.model;

import java.math.BigDecimal;

/** A range of any numbers: 0-4.5, 20+, under 15 or over 70. An open end is infinite; a strict range lacks its ends. */
public record NumberRange(double from, double to, boolean strict) {
    public boolean contains(double value) {
        return strict ? from < value && value < to : from <= value && value <= to;
    }

    /** Whether a band lies wholly inside. */
    public boolean contains(NumberRange band) {
        return (strict && !band.strict)
                ? (from < band.from || Double.isInfinite(from)) && (band.to < to || Double.isInfinite(to))
                : from <= band.from && band.to <= to;
    }

    /** Whether it holds x·per/n. Nothing is divided, so that 7 of 100 is exactly 7%. */
    public boolean holds(double x, double per, double n) {
        BigDecimal scaled = BigDecimal.valueOf(x).multiply(BigDecimal.valueOf(per));
        int least = strict ? 1 : 0;
        return (Double.isInfinite(from) || scaled.compareTo(times(from, n)) >= least)
                && (Double.isInfinite(to) || times(to, n).compareTo(scaled) >= least);
    }

    private static BigDecimal times(double end, double n) {
        return BigDecimal.valueOf(end).multiply(BigDecimal.valueOf(n));
    }
}
