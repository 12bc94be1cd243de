package org.sojourn.analysis.scenarios;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.incidence.ScenarioNames;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.registry.Range;
import org.sojourn.report.Alternatives;
import org.sojourn.report.Names;
import org.sojourn.text.Text;

/** The scenarios called by what they do, for readers who have not met their letters. */
record PolicyWords(List<Scenario> all, Programme inForce) {
    private @Nullable Programme policy(int scenario) {
        Range ages = all.get(scenario).ages();
        return ages == null ? null : new Programme(ages, all.get(scenario).intervalUnder(inForce));
    }

    boolean isInForce(int scenario) {
        return inForce.equals(policy(scenario));
    }

    private boolean showsInterval(int scenario) {
        return all.get(scenario).intervalUnder(inForce) != inForce.interval();
    }

    /** "up to 69"; empty where nobody is invited. */
    Text reach(int scenario) {
        Programme policy = policy(scenario);
        return policy == null
                ? Text.EMPTY
                : Alternatives.reach(policy, isInForce(0) ? inForce : null, showsInterval(scenario));
    }

    Text ownName(int scenario) {
        return ScenarioNames.descriptive(all.get(scenario).name());
    }

    /** "inviting women up to 69". */
    Text action(int scenario) {
        return say("scenarios.action", reach(scenario));
    }

    /** What the others are compared with. */
    Text reference() {
        return isInForce(0) ? say("scenarios.present") : action(0);
    }

    /** For a row: "Up to 69", or "Wider: ages 45–74". */
    Text label(int scenario) {
        Programme policy = policy(scenario);
        Text reach = reach(scenario);
        if (policy != null && reach.equals(Alternatives.reach(policy, null, showsInterval(scenario)))) {
            reach = showsInterval(scenario)
                    ? say("scenarios.label.every", Names.range(policy.ages()), policy.interval())
                    : say("scenarios.label.ages", Names.range(policy.ages()));
        }
        return say("scenarios.label", ownName(scenario), reach, isInForce(scenario))
                .capital();
    }

    /** Within a sentence. */
    Text actions(List<Integer> some) {
        return Text.list(some.stream().map(this::action).distinct().toList());
    }
}
