package org.sojourn.analysis.lifetime;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.analysis.lifetime.model.Lifetime;
import org.sojourn.analysis.lifetime.model.ModelledScenario;
import org.sojourn.analysis.lifetime.model.PolicyOutcome;
import org.sojourn.analysis.lifetime.model.TumourFit;
import org.sojourn.analysis.lifetime.model.TumourParameter;
import org.sojourn.document.Tidy;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.stats.Estimate;

/** The tidy tables of the lifetime model. They hold modelled numbers only, so no count of people needs hiding. */
record LifetimeTables(Tidy<TumourParameter> parameters, Tidy<PolicyOutcome> outcomes) {
    private record Yearly(String scenario, ModelledScenario.Difference row) {}

    static LifetimeTables define(Draft draft, Lifetime lifetime) {
        LifetimeTables tables = new LifetimeTables(parameters(draft, lifetime.fit()), outcomes(draft, lifetime));
        if (!lifetime.scenarios().isEmpty()) {
            differences(draft, lifetime.scenarios());
        }
        return tables;
    }

    private static Tidy<TumourParameter> parameters(Draft draft, TumourFit fit) {
        return draft.table("lifetime-parameters", say("lifetime.parameters.title"), List.of(TumourParameter.values()))
                .key("parameter", TumourParameter::key)
                .estimate("estimate", parameter -> fit.parameters().getOrDefault(parameter, Estimate.NONE));
    }

    /** The policy in force comes last where it is not among those asked for. It then takes no part in the frontier. */
    private static Tidy<PolicyOutcome> outcomes(Draft draft, Lifetime lifetime) {
        PolicyNames names = PolicyNames.of(lifetime);
        List<PolicyOutcome> added = lifetime.outcomes().stream().anyMatch(outcome -> names.isInForce(outcome.policy()))
                ? List.of()
                : lifetime.inForce();
        List<PolicyOutcome> rows =
                Stream.concat(lifetime.outcomes().stream(), added.stream()).toList();
        return draft.table("lifetime-outcomes", say("lifetime.outcomes.data"), rows)
                .key("policy", outcome -> outcome.policy().name())
                .key("basis", outcome -> outcome.basis().key())
                .number("invitations", PolicyOutcome::invitations)
                .number("screens", PolicyOutcome::screens)
                .number("false_alarms", PolicyOutcome::falseAlarms)
                .estimate("screen_detected", PolicyOutcome::screenDetected)
                .estimate("overdiagnosed", PolicyOutcome::overdiagnosed)
                .estimate("late_averted", PolicyOutcome::lateAverted)
                .estimate("deaths_averted", PolicyOutcome::deathsAverted)
                .estimate("life_years_gained", PolicyOutcome::lifeYearsGained)
                .estimate("cost", PolicyOutcome::cost)
                .text(
                        "efficient",
                        outcome -> added.contains(outcome)
                                ? ""
                                : outcome.frontier().efficient())
                .number("incremental_ratio", outcome -> outcome.frontier().incrementalRatio())
                .number("discounted_effort", outcome -> outcome.frontier().effort())
                .number("discounted_life_years", outcome -> outcome.frontier().lifeYears())
                .estimate(
                        "extra_overdiagnosed",
                        outcome -> outcome.againstInForce().overdiagnosed())
                .estimate(
                        "extra_deaths_averted",
                        outcome -> outcome.againstInForce().deathsAverted())
                .estimate(
                        "extra_life_years_gained",
                        outcome -> outcome.againstInForce().lifeYearsGained())
                .estimate("extra_cost", outcome -> outcome.againstInForce().cost());
    }

    private static void differences(Draft draft, List<ModelledScenario> scenarios) {
        // Where the change year is the target year, the total repeats that year.
        List<Yearly> rows = scenarios.stream()
                .flatMap(scenario -> scenario.differences().stream()
                        .map(row -> new Yearly(scenario.scenario().name(), row)))
                .distinct()
                .toList();
        draft.table("modelled-differences", say("lifetime.differences.data"), rows)
                .key("scenario", Yearly::scenario)
                .key("basis", yearly -> yearly.row().basis().key())
                .key("measure", yearly -> Names.key(yearly.row().measure()))
                .key("years", yearly -> yearly.row().years())
                .estimate("difference", yearly -> yearly.row().difference());
    }
}
