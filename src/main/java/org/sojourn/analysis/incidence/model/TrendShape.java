package org.sojourn.analysis.incidence.model;

/** The ways in which log rates may move over years and ages, each a Gaussian process with its prior weight. */
public enum TrendShape {
    STEADY(0.15, 0),
    ORDINARY(0.45, 1),
    TURBULENT(0.40, 12);

    /** The years over which a change of slope fades. */
    private static final double MEMORY = 7;

    private final double prior;
    private final double turbulence;

    /**
     * Where a log rate stands.
     *
     * @param time years after the study's last
     * @param age the band's distance from the mean of the bands
     */
    record Place(double time, double age) {}

    TrendShape(double prior, double turbulence) {
        this.prior = prior;
        this.turbulence = turbulence;
    }

    double prior() {
        return prior;
    }

    /** A level for each band, with either one straight slope or wandering effects of cohort and period. */
    double covariance(Place x, Place y) {
        double level = x.age() == y.age() ? 0.5 * 0.5 : 0;
        if (this == STEADY) {
            return level + 0.04 * 0.04 * x.time() * y.time();
        }
        double cohort = 0.025 * 0.025 * drift(x.time() - x.age(), y.time() - y.age());
        double period = Math.exp(-Math.abs(x.age() - y.age()) / 20)
                        * (0.03 * 0.03 * walk(x.time(), y.time()) + 0.016 * 0.016 * drift(x.time(), y.time()))
                + (x.time() == y.time() ? 0.025 * 0.025 : 0);
        return level + cohort + turbulence * period;
    }

    /** A random walk, both ways from zero. */
    private static double walk(double x, double y) {
        return (Math.abs(x) + Math.abs(y) - Math.abs(x - y)) / 2;
    }

    /** The integral from zero of a slope that keeps returning to none. */
    private static double drift(double x, double y) {
        return halfVariance(x) + halfVariance(y) - halfVariance(x - y);
    }

    private static double halfVariance(double distance) {
        double length = Math.abs(distance);
        return MEMORY * length - MEMORY * MEMORY * (1 - Math.exp(-length / MEMORY));
    }
}
