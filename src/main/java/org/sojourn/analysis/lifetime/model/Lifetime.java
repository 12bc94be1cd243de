package org.sojourn.analysis.lifetime.model;

import java.util.List;
import java.util.Set;
import org.sojourn.stats.Estimate;

/**
 * What each policy does to 1,000 people over their lives.
 *
 * @param fromAge the study's lowest, at which the 1,000 are alive
 * @param year the last study year, whose incidence and life table they have
 * @param calibrations one for each basis that applies, stage shift first
 * @param outcomes by policy in the settings' order, then by basis
 * @param inForce the programme's own ages and interval, for each basis, whether or not it is among the policies; it has
 *     the name of the first policy that invites alike, and is efficient only if that is
 * @param scenarios every scenario of the projection but the first; empty without one
 * @param nearLowestAge the policies that screen within five years of {@code fromAge}, where tumours under way are missed
 */
public record Lifetime(
        LifetimeSettings settings,
        int fromAge,
        int year,
        TumourFit fit,
        List<Calibration> calibrations,
        Unscreened unscreened,
        List<PolicyOutcome> outcomes,
        List<PolicyOutcome> inForce,
        List<ModelledScenario> scenarios,
        List<Policy> nearLowestAge,
        Set<Caveat> caveats) {

    /** The 1,000 without screening: their diagnoses, the late ones among them, and their deaths from the disease. */
    public record Unscreened(Estimate diagnoses, Estimate late, Estimate deaths) {}

    /** What the reader must be told, beside a poor fit and an adjusted calibration. */
    public enum Caveat {
        /** An observed effect was asked for, but is weak, so nothing is calibrated to it. */
        OBSERVED_WEAK,
        /** An observed effect was asked for, but failed or comes from a table of counts, which has no cohorts. */
        OBSERVED_UNUSABLE,
        /** Real invitations came within five years of the lowest age, so the fit misses tumours under way. */
        INVITED_NEAR_LOWEST_AGE,
        /** Real invitations came below the lowest age, and the model leaves them out. */
        INVITED_BELOW_LOWEST_AGE,
        /** A policy screens above the study's ages, where incidence and survival stay as at the edge. */
        SCREENS_ABOVE_STUDY,
        /** A cure model of the uninvited is not identified, so late deaths are more uncertain than the intervals say. */
        SURVIVAL_NOT_IDENTIFIED,
        /** There is no {@code cure} section, so survival has its default form. */
        DEFAULT_SURVIVAL,
        /** A parameter or the trial's ratio is given without limits, so the intervals take it as certain. */
        GIVEN_WITHOUT_LIMITS,
        /** The life table lacks the last study year or some age up to 100, and its nearest row serves. */
        LIFE_TABLE_EXTENDED,
        /** The projection failed, so there are no differences by calendar year. */
        PROJECTION_FAILED
    }

    /** The basis that the findings use: observed, else trial, else stage shift. */
    public DeathBasis basis() {
        return calibrations.get(Math.min(1, calibrations.size() - 1)).basis();
    }

    public Calibration calibration(DeathBasis basis) {
        return calibrations.stream()
                .filter(calibration -> calibration.basis() == basis)
                .findFirst()
                .orElseThrow();
    }

    /** Each policy's, in the settings' order. */
    public List<PolicyOutcome> outcomes(DeathBasis basis) {
        return outcomes.stream().filter(outcome -> outcome.basis() == basis).toList();
    }

    public PolicyOutcome inForce(DeathBasis basis) {
        return inForce.get(calibrations.indexOf(calibration(basis)));
    }
}
