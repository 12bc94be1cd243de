package org.sojourn.analysis.lifetime;

import static org.sojourn.text.Message.say;

import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.lifetime.model.DeathBasis;
import org.sojourn.analysis.lifetime.model.Lifetime;
import org.sojourn.analysis.lifetime.model.ModelledScenario;
import org.sojourn.analysis.scenarios.SecondOpinion;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.text.Text;

/** The model's differences by calendar year, as the section on scenarios takes them. */
public final class ModelledYears {
    private ModelledYears() {}

    public static SecondOpinion of(Inputs inputs) {
        return inputs.outcome(LifetimeAnalysis.class)
                .value()
                .map(ModelledYears::opinion)
                .orElse(SecondOpinion.NONE);
    }

    public static SecondOpinion opinion(Lifetime lifetime) {
        return new SecondOpinion(
                lifetime.scenarios().stream()
                        .map(scenario -> answer(scenario, lifetime.basis()))
                        .toList(),
                LifetimeFindings.basis(lifetime),
                lifetime.fit().isPoor() ? say("lifetime.fit.doubt") : Text.EMPTY);
    }

    private static SecondOpinion.Answer answer(ModelledScenario scenario, DeathBasis basis) {
        return new SecondOpinion.Answer(
                scenario.index(),
                switch (scenario.standing()) {
                    case SECOND_OPINION -> SecondOpinion.Gap.NONE;
                    case OTHER_INTERVAL -> SecondOpinion.Gap.INTERVAL;
                    case ASSUMED_RISKS -> SecondOpinion.Gap.AGES;
                },
                scenario.differences().stream()
                        .filter(row -> row.basis() == basis)
                        .map(row -> new SecondOpinion.Modelled(
                                row.measure() == ModelledScenario.Counted.CASES ? Measure.CASES : Measure.DEATHS,
                                row.years(),
                                row.difference()))
                        .toList());
    }
}
