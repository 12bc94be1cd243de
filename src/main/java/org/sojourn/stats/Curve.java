package org.sojourn.stats;

/** A survival curve of fixed shape and mean 1. Its argument z is log(time / mean), and must be finite. */
public interface Curve {
    double survival(double z);

    Jet survival(Jet z);

    /** The density of z, which is minus the slope of the survival. Divided by the time, it is the time's density. */
    Jet density(Jet z);

    /** Roughly the span of z over which the curve bends most. */
    double width();
}
