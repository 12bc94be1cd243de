package org.sojourn.analysis.naturalhistory.model;

/** Numbers or chances of cancers, by node status. */
public record Cancers(double negative, double positive) {
    public static final Cancers NONE = new Cancers(0, 0);

    public double total() {
        return negative + positive;
    }

    public Cancers plus(Cancers other) {
        return new Cancers(negative + other.negative, positive + other.positive);
    }

    Cancers times(double factor) {
        return new Cancers(factor * negative, factor * positive);
    }
}
