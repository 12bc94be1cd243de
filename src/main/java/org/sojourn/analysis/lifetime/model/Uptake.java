package org.sojourn.analysis.lifetime.model;

/** Who comes when invited: some never do, and the rest attend each round independently. */
record Uptake(double attendance, double neverAttend) {
    /** Half of each round's absentees never attend. */
    static Uptake of(double attendance) {
        return new Uptake(attendance, (1 - attendance) / 2);
    }

    /** The share who may attend. */
    double reach() {
        return 1 - neverAttend;
    }

    /** Their chance of attending one round. */
    double perRound() {
        return attendance / reach();
    }

    /** Under another attendance, the same part of the absentees never attend. */
    Uptake under(Policy policy) {
        Double other = policy.attendance();
        if (other == null) {
            return this;
        }
        return attendance < 1 ? new Uptake(other, neverAttend * (1 - other) / (1 - attendance)) : of(other);
    }
}
