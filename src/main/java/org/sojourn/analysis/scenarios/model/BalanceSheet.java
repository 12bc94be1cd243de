package org.sojourn.analysis.scenarios.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.programme.Component;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.Estimate;

/**
 * What one scenario adds to the first, from the change year to the target year.
 *
 * @param invitations person-years in a year of invitation, within the study's ages
 * @param diagnoses for each of {@link Study#stagesAndAll()}
 * @param averted the deaths of the first scenario less this one's, within the study's ages; none without mortality
 * @param olderAverted the same above those ages
 */
public record BalanceSheet(
        int scenario, double invitations, List<Estimate> diagnoses, Estimate averted, Estimate olderAverted) {
    /** One for each scenario after the first. */
    public static List<BalanceSheet> of(Study study, Projection projection, Comparison comparison) {
        Range period = comparison.period();
        IntToDoubleFunction invitations = scenario -> period.values().stream()
                .mapToDouble(year ->
                        projection.personYears().get(scenario).total(year, study.ages(), Component::isInvitationYear))
                .sum();
        List<BalanceSheet> sheets = new ArrayList<>();
        for (int i = 1; i < projection.personYears().size(); i++) {
            int scenario = i;
            BiFunction<Quantity.Measure, String, Estimate> change = (measure, stage) -> comparison
                    .find(new Quantity(measure, stage, period), scenario)
                    .map(Comparison.Entry::difference)
                    .orElse(Estimate.NONE);
            sheets.add(new BalanceSheet(
                    scenario,
                    invitations.applyAsDouble(scenario) - invitations.applyAsDouble(0),
                    study.stagesAndAll().stream()
                            .map(stage -> change.apply(Quantity.Measure.CASES, stage))
                            .toList(),
                    change.apply(Quantity.Measure.DEATHS, Study.ALL).map(more -> -more),
                    change.apply(Quantity.Measure.OLDER_DEATHS, Study.ALL).map(more -> -more)));
        }
        return sheets;
    }

    /**
     * Only where the interval for deaths excludes zero, and they move against the invitations. For a scenario that
     * invites fewer, it is the invitations saved for each death added.
     */
    public Estimate invitationsPerDeathAverted() {
        return averted.excludes(0) && invitations * averted.lower() > 0
                ? averted.map(deaths -> invitations / deaths)
                : Estimate.NONE;
    }
}
