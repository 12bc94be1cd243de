package org.sojourn.stats;

/** A survival curve of fixed shape and mean 1. Its argument z is log(time / mean), and must be finite. */
public interface Curve {
    double survival(double z);

    /** Fills {@code into} and returns it. */
    Slopes survival(double z, Slopes into);

    /** The density of z, which is minus the slope of the survival. Divided by the time, it is the time's density. */
    Slopes density(double z, Slopes into);

    /** Roughly the span of z over which the curve bends most. */
    double width();
}
