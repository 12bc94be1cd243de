package org.sojourn.analysis.lifetime.model;

import java.util.List;
import java.util.Map;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Estimate;

/**
 * The natural history that best explains the registry's relative risks.
 *
 * @param parameters all four; a given one is as it was given
 * @param risks those that entered the fit: early then late, by component and age group
 * @param test the distance between modelled and estimated risks, on risks less fitted parameters
 * @param atEdge the fitted parameters that stopped at a limit: no indolent tumours, or a sensitivity of 1
 */
public record TumourFit(
        Map<TumourParameter, Estimate> parameters, List<Risk> risks, ChiSquareTest test, List<TumourParameter> atEdge) {

    /** One relative risk of diagnosis, against the uninvited. */
    public record Risk(boolean late, Stratum stratum, Estimate estimated, double modelled) {}

    /** The factor on the covariance of the risks: chi-square over its degrees of freedom, and at least 1. */
    public double scale() {
        return scale(test);
    }

    static double scale(ChiSquareTest test) {
        return test.degreesOfFreedom() > 0 ? Math.max(1, test.statistic() / test.degreesOfFreedom()) : 1;
    }

    /** Whether the misfit is both beyond chance (p under 0.01) and large (a scale over 1.5). */
    public boolean isPoor() {
        return test.p() < 0.01 && scale() > 1.5;
    }
}
