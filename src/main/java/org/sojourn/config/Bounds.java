package org.sojourn.config;

/** The numbers that a key allows, such as {@code above(0).atMost(1)}. */
public record Bounds(double lowest, boolean withLowest, double highest, boolean withHighest) {
    public static final Bounds FRACTION = from(0).atMost(1);

    public static Bounds from(double lowest) {
        return new Bounds(lowest, true, Double.POSITIVE_INFINITY, false);
    }

    public static Bounds above(double lowest) {
        return new Bounds(lowest, false, Double.POSITIVE_INFINITY, false);
    }

    public Bounds atMost(double limit) {
        return new Bounds(lowest, withLowest, limit, true);
    }

    public Bounds below(double limit) {
        return new Bounds(lowest, withLowest, limit, false);
    }

    boolean contain(double number) {
        return (withLowest ? number >= lowest : number > lowest)
                && (withHighest ? number <= highest : number < highest);
    }
}
