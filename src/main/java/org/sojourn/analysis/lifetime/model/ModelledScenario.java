package org.sojourn.analysis.lifetime.model;

import java.util.List;
import org.sojourn.programme.Scenario;
import org.sojourn.registry.Range;
import org.sojourn.stats.Estimate;

/**
 * One scenario of the projection, less the first, in the real population within the study's ages.
 *
 * @param index its place among the projection's scenarios, from 1
 * @param assumedShare the share of its change in invitations, net within each age group, that falls on assumed risks
 * @param differences for each basis and measure: the total from the change year to the target year, then each year
 */
public record ModelledScenario(
        int index, Scenario scenario, Standing standing, double assumedShare, List<Difference> differences) {

    /** Whether the findings should use these differences instead of the projected ones, and why. */
    public enum Standing {
        SECOND_OPINION,
        /** It, or the first scenario, has an interval that the programme has not. */
        OTHER_INTERVAL,
        /** Its change in invitations falls mostly on assumed risks. */
        ASSUMED_RISKS
    }

    /** What is counted. */
    public enum Counted {
        CASES,
        DEATHS
    }

    /** Negative where the scenario has fewer than the first. */
    public record Difference(DeathBasis basis, Counted measure, Range years, Estimate difference) {}

    public boolean leadsFindings() {
        return standing != Standing.SECOND_OPINION;
    }

    /** From the change year to the target year. */
    public Difference total(DeathBasis basis, Counted measure) {
        return differences.stream()
                .filter(row -> row.basis() == basis && row.measure() == measure)
                .findFirst()
                .orElseThrow();
    }
}
