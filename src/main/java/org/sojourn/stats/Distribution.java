package org.sojourn.stats;

/** A distribution of survival times, given by its mean and a shape. */
public enum Distribution {
    GAMMA,
    WEIBULL,
    LOGNORMAL,
    EXPONENTIAL
}
