package org.sojourn.analysis.lifetime.model;

/**
 * One stage's incidence without screening.
 *
 * @param byRegionAndAge in {@code year}, per person-year, and zero below the study's ages
 * @param slope the yearly change in its logarithm
 */
record BaselineRates(double[][] byRegionAndAge, int year, double slope) {
    /** By age, as a cohort meets them. */
    double[] ofCohort(int region, int birthYear) {
        double[] rates = new double[Sojourns.END];
        double trend = Math.exp(slope * (birthYear - year));
        double yearly = Math.exp(slope);
        for (int age = 0; age < rates.length; age++) {
            rates[age] = byRegionAndAge[region][age] * trend;
            trend *= yearly;
        }
        return rates;
    }

    /** By age in {@code year}, with the regions in these shares. */
    double[] mixed(double[] shares) {
        double[] rates = new double[Sojourns.END];
        for (int region = 0; region < shares.length; region++) {
            for (int age = 0; age < rates.length; age++) {
                rates[age] += shares[region] * byRegionAndAge[region][age];
            }
        }
        return rates;
    }
}
